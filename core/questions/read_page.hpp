#pragma once

#include "core/addition/prover.hpp"
#include "core/addition/sturmian/family_prover.hpp"
#include "core/addition/syntax/parser.hpp"
#include "core/formats/document.hpp"
#include "core/questions/cache.hpp"

namespace sadic {

class WordQuestion;
struct ChosenWord;

/// What a statement comes to: on one word without or with free variables, on a family of words, and on one
/// Sturmian word whose sequence does not repeat.
using StatementAnswer = std::variant<addition::Truth, addition::Solutions, addition::sturmian::FamilyVerdict,
                                     addition::sturmian::PrefixVerdict>;

/// Nothing for solutions, for a family with both verdicts, and for a word whose verdict is open.
std::optional<bool> truthOf(const StatementAnswer& proof);

/// The word as A reads it, or else on its own letters: a theorem does not depend on A.
std::shared_ptr<const ChosenWord> wordOfTheorems(const WordQuestion& word, Budget& budget);

/// A page of theorems that has been read. Provers and proofs outlive it, so that an edit costs only what it
/// changes: those of one word in its question, and those of all slopes in `families`. Safe to use from
/// several threads. Each function takes the word that the page was read for.
class ReadPage {
 public:
  /// How many of the first solutions a proof lists, unless it is asked otherwise.
  static constexpr std::size_t listedSolutions = 25;

  ReadPage(TheoremPage page, const WordQuestion& word, std::shared_ptr<const Cache> families, Budget& budget);

  const TheoremPage& page() const { return page_; }
  const std::vector<addition::PageEntry>& entries() const { return entries_; }
  /// The statement or mistake that is on the line of that byte or follows it, or else the last.
  std::optional<std::size_t> entryAt(std::size_t offset) const;
  bool isDefinition(std::size_t entry) const;
  /// In alphabetical order; none unless the entry is a statement.
  std::vector<std::string> freeVariables(std::size_t entry) const;

  /// Throws the mistake, if the entry is one.
  std::shared_ptr<const StatementAnswer> proof(std::size_t entry, const WordQuestion& word, Budget& budget,
                                               const addition::Query& query = listing()) const;
  /// With values for some free variables.
  std::shared_ptr<const StatementAnswer> proofAt(std::size_t entry,
                                                 const std::vector<addition::Binding>& values,
                                                 const WordQuestion& word, Budget& budget) const;
  /// Null unless someone has asked for it.
  std::shared_ptr<const StatementAnswer> knownProof(std::size_t entry, const WordQuestion& word) const;
  /// The minimal automaton of the solutions; nothing if the proof has none.
  std::optional<Diagram> automaton(std::size_t entry, const WordQuestion& word, Budget& budget) const;

  static addition::Query listing() { return {.below = 0, .first = listedSolutions}; }

 private:
  const Cache& cacheFor(const WordQuestion& word) const;
  std::string keyOf(std::size_t entry, const addition::Query& query) const;

  TheoremPage page_;
  std::shared_ptr<const Cache> families_;
  std::vector<addition::PageEntry> entries_;
};

/// Reads "n = 10^100, i = 3", or just the values in the order of `variables`.
std::vector<addition::Binding> parseBindings(std::string_view text,
                                             const std::vector<std::string>& variables);

}  // namespace sadic
