#pragma once

#include "core/words/written_word.hpp"

namespace sadic {

struct WrittenRule {
  std::string letter;
  TextSpan letterSpan;
  WordPieces image;
};

struct WrittenRules {
  Scanner in;        ///< Of the rules, for places.
  std::string name;  ///< As in `f: …` and `f(a)=…`, or empty.
  TextSpan nameSpan;
  std::vector<WrittenRule> rules;
};

/// Reads the rules in `part` of the text, in any of the forms of docs/typing.md. There may be none after a
/// name. `target`, if not null, tells which punctuation is a letter of the images.
WrittenRules readRules(std::string_view text, TextSpan part, const Alphabet* target);

}  // namespace sadic
