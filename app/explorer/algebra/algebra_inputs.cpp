#include "app/explorer/algebra/algebra_inputs.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/words/substitution_text.hpp"

namespace sadic {

Limits limitsForElementsOfSize(std::size_t numbers) {
  constexpr std::size_t mostNumbers = 50'000'000;
  return {.states = std::clamp<std::size_t>(mostNumbers / (numbers + 1), 10, 1'000'000)};
}

SubstitutionSet setOverAlphabet(const std::string& text, const Alphabet& alphabet) {
  if (wordClassNamed(text) && alphabet.size() > 2) return substitutionsOf(WordClass::ArnouxRauzy, alphabet);
  return readingFrom("the set S", [&] { return parseSubstitutionSet(text, alphabet); });
}

}  // namespace sadic
