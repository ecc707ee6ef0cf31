#include "core/formats/substitution_file.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/lines.hpp"
#include "core/formats/substitutions/foreign_rules.hpp"
#include "core/formats/substitutions/word_automaton.hpp"

namespace sadic {
namespace {

/// Blanks take their place, so that errors keep their lines. In "#->a#", the # is a letter.
std::string withoutCommentLines(std::string text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trimmed(takeLine(rest));
    if (!line.starts_with('#')) continue;
    const std::optional<Arrow> arrow = arrowIn(line);
    if (arrow && arrow->before == "#") continue;
    std::fill_n(text.begin() + (line.data() - text.data()), line.size(), ' ');
  }
  return text;
}

}  // namespace

SubstitutionFile readSubstitutionFile(std::string_view bytes) {
  const std::string text = withoutCommentLines(decodedText(bytes));
  if (trimmed(text).empty()) throw InputError("the file is empty");
  return looksLikeWordAutomaton(text) ? readWordAutomaton(text) : SubstitutionFile{plainRules(text), {}};
}

std::string readSetFile(std::string_view bytes) { return decodedText(bytes); }

}  // namespace sadic
