#pragma once

#include "core/analysis/frequencies/vector_expansion.hpp"

namespace sadic {

/// What the triangle shows, in one sentence.
std::string triangleCaption(const ConeGraph& graph);
/// The frequencies in a corner of the domain, as in "(0, 1, 1)".
std::string cornerText(const ConeSystem& cones, std::size_t corner);

struct ExpansionSentences {
  std::string expansion;  ///< The steps, and why they end if they do.
  std::string words;      ///< Empty if there is none.
  std::string verdict;    ///< Or that B has not settled. Empty if there is no word.
};
ExpansionSentences sentencesOf(const VectorExpansion& expansion, const ConeGraph& graph);

}  // namespace sadic
