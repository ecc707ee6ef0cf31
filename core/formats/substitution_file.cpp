#include "core/formats/substitution_file.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/substitutions/word_automaton.hpp"
#include "core/words/rule_arrows.hpp"

namespace sadic {

SubstitutionFile readSubstitutionFile(std::string_view bytes) {
  std::string text = decodedText(bytes);
  const std::string content = withoutRuleComments(text);
  if (trimmed(content).empty()) throw InputError("the file is empty");
  return looksLikeWordAutomaton(content) ? readWordAutomaton(content) : SubstitutionFile{std::move(text), {}};
}

std::string readSetFile(std::string_view bytes) { return decodedText(bytes); }

}  // namespace sadic
