#pragma once

#include "core/base/error.hpp"

namespace sadic {

/// The terminal tells a remedy as advice on its options, and the window offers it as a button.
enum class Remedy : std::uint8_t {
  KeepTwoLetters,    ///< The word needs two letters, and A has more.
  GiveAsWord,        ///< A word was given where A belongs.
  NameAlphabet,      ///< The letters have to be told.
  ChooseSlope,       ///< The word has no slope.
  ChooseSequence,    ///< The word has no directive sequence.
  RemoveRestriction  ///< The answer would ignore the restriction on the sequences.
};

}  // namespace sadic
