#pragma once

#include "core/questions/read_page.hpp"

// What a page of theorems says of its statements.
namespace sadic {

/// One or two short sentences.
std::string proofSummary(const StatementAnswer& proof);
/// The same with a few solutions, to stand under the statement.
std::string proofNote(const StatementAnswer& proof);

/// What more there is to say: the factors of a witness, the first solutions, or for which slopes it is true.
/// `word` is the one that the proof is about, if it is about one.
std::string proofDetails(const StatementAnswer& proof, const WordQuestion& word, Budget& budget);

/// "i = 0, p = 3", with huge values shortened.
std::string bindingsText(const std::vector<addition::Binding>& bindings);

}  // namespace sadic
