#pragma once

#include <gtest/gtest.h>

#include <functional>

#include "core/automata/logic/formula.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {

inline Automaton translated(std::string_view language, std::string_view text, const Alphabet& alphabet = {}) {
  Budget budget;
  return automatonOfFormula(language, text, alphabet, budget);
}

/// The position after `position`, among those of the stem and one loop.
inline std::size_t positionAfter(std::size_t position, const Lasso& word) {
  return position + 1 < word.stem.size() + word.loop.size() ? position + 1 : word.stem.size();
}

/// Holds the automaton of a text against its meaning, on random eventually periodic words.
inline void expectMeaning(std::string_view language, const std::string& text, std::size_t letters,
                          const std::function<bool(const Lasso&)>& holds, Random& random,
                          std::size_t longest = 4) {
  const Automaton automaton = translated(language, text, Alphabet::numbered(letters));
  for (int i = 0; i < 12; ++i) {
    const Lasso word = random.lasso(letters, longest);
    ASSERT_EQ(naivelyAccepts(automaton, word), holds(word))
        << text << " on " << lassoText(word, automaton.alphabet());
  }
}

}  // namespace sadic::test
