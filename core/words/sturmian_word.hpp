#pragma once

#include "core/words/tower.hpp"

namespace sadic {

/// A Sturmian word given by its directive sequence over L0, L1, R0, R1, which is produced on demand and
/// is valid: both indices and some L occur infinitely often.
struct SturmianWord {
  Alphabet alphabet;
  /// Power number `index`. Safe to call from several threads; may meet the limit of precision.
  std::function<LetterPower(std::size_t index, Budget&)> power;
  /// Whether the sequence is known to have no R.
  bool isCharacteristic = false;
};

/// Term n is power n of the sequence.
Tower towerOf(const SturmianWord& word);

}  // namespace sadic
