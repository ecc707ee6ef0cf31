#pragma once

#include "core/addition/syntax/formula.hpp"
#include "core/words/morphic_word.hpp"

namespace sadic::addition {

/// What the commands so far have defined.
struct WalnutLibrary {
  using SharedWord = std::shared_ptr<const MorphicWord>;
  struct Definition {
    std::shared_ptr<const Predicate> predicate;
    SharedWord word;  ///< Null if it speaks of none.
  };

  std::map<std::string, Definition, std::less<>> definitions;
  std::map<std::string, SharedWord, std::less<>> words;

  /// Null if it is neither defined nor built in.
  SharedWord word(std::string_view name);
};

struct WalnutFormula {
  Statement statement;  ///< Without its source.
  WalnutLibrary::SharedWord word;
};

/// Between the double quotes.
WalnutFormula takeWalnutFormula(FormulaScanner& in, WalnutLibrary& library);

}  // namespace sadic::addition
