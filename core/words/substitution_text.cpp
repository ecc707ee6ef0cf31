#include "core/words/substitution_text.hpp"

#include <algorithm>
#include <set>

#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/words/rule_arrows.hpp"
#include "core/words/word_letters.hpp"
#include "core/words/word_text.hpp"
#include "core/words/written_rules.hpp"

namespace sadic {
namespace {

[[noreturn]] void refuseRules(const WrittenRules& written, const std::string& cause) {
  written.in.fail(cause, {written.in.offset(), written.in.end()});
}

WrittenRules allRulesIn(const std::string& text, const Alphabet* target) {
  WrittenRules written = readRules(text, {0, text.size()}, target);
  if (written.rules.empty()) refuseRules(written, "expected a rule such as 0->01");
  return written;
}

Alphabet lettersWithRules(const std::vector<WrittenRules>& lines) {
  std::vector<std::string> names;
  for (const WrittenRules& line : lines) {
    for (const WrittenRule& rule : line.rules) names.push_back(rule.letter);
  }
  if (names.empty()) refuseRules(lines.front(), "expected a rule such as 0->01");
  return naturalAlphabet(std::move(names));
}

Word imageIn(const WrittenRule& rule, const Alphabet& to, const Scanner& in) {
  const bool isEpsilon = rule.image.size() == 1 && rule.image[0].text == "ε" && !to.find("ε");
  return isEpsilon ? Word() : wordOf(rule.image, to, in);
}

/// The rules of one substitution, which may take several lines.
Substitution substitutionOf(const std::vector<WrittenRules>& lines, const Alphabet& from, const Alphabet& to,
                            const std::string& subject) {
  Substitution substitution{std::vector<Word>(from.size())};
  std::size_t length = 0;
  for (const WrittenRules& line : lines) {
    for (const WrittenRule& rule : line.rules) {
      const auto refuse = [&](const std::string& cause) { line.in.fail(cause, rule.letterSpan); };
      const std::string name = inQuotes(rule.letter);
      const std::optional<Letter> letter = from.find(rule.letter);
      if (!letter) line.in.fail(name + " is not a letter of the alphabet " + from.listed(), rule.letterSpan);
      Word& image = substitution.images[*letter];
      if (!image.empty()) refuse(subject + " has two rules for " + name);
      image = imageIn(rule, to, line.in);
      if (image.empty()) refuse(subject + " is erasing: the image of " + name + " is empty");
      length += image.size();
      if (length > longestPoweredWord + line.in.end()) refuseLongPower(line.in, rule.letterSpan);
    }
  }
  for (Letter a = 0; a < from.size(); ++a) {
    if (substitution(a).empty())
      refuseRules(lines.front(), subject + " has no rule for " + inQuotes(from.name(a)));
  }
  return substitution;
}

/// Nobody typed these letters, so one outside them is reported as the missing rule that it is.
Substitution endomorphismOf(const std::vector<WrittenRules>& lines, const Alphabet& letters,
                            const std::string& subject) {
  try {
    return substitutionOf(lines, letters, letters, subject);
  } catch (const UnknownLetter& unknown) {
    if (unknown.cause().find("; several") != std::string::npos) throw;
    throw InputError(inQuotes(unknown.name()) + " occurs in an image but has no rule", unknown.place());
  }
}

/// A line goes on with the substitution before it if it has no other name, and gives a rule that is missing.
bool continuesSubstitution(const std::vector<WrittenRules>& before, const WrittenRules& line) {
  if (line.rules.empty() || (!line.name.empty() && line.name != before.front().name)) return false;
  return std::ranges::none_of(before, [&](const WrittenRules& earlier) {
    return std::ranges::count(earlier.rules, line.rules.front().letter, &WrittenRule::letter) > 0;
  });
}

std::vector<std::vector<WrittenRules>> linesOfEachSubstitution(std::string_view text, const Alphabet* known) {
  std::vector<std::vector<WrittenRules>> all;
  for (TextSpan span; span.begin < text.size(); span.begin = span.end + 1) {
    span.end = std::min(text.size(), text.find('\n', span.begin));
    if (trimmed(text.substr(span.begin, span.end - span.begin)).empty()) continue;
    WrittenRules line = readRules(text, span, known);
    if (line.rules.empty() && line.name.empty()) continue;
    if (all.empty() || !continuesSubstitution(all.back(), line)) all.emplace_back();
    all.back().push_back(std::move(line));
  }
  return all;
}

}  // namespace

Alphabet naturalAlphabet(std::vector<std::string> names) {
  std::ranges::sort(names, naturallyBefore);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return Alphabet(std::move(names));
}

Alphabet lettersDefinedBy(std::string_view rules) {
  const NoteCollector leftAgainByTheParser(NoteCollector::Reach::Private);
  const std::string text = withoutRuleComments(rules);
  return lettersWithRules({allRulesIn(text, nullptr)});
}

Alphabet lettersUsedBy(std::string_view rules) {
  const std::string text = withoutRuleComments(rules);
  const WrittenRules written = allRulesIn(text, nullptr);
  WordPieces pieces;
  for (const WrittenRule& rule : written.rules)
    pieces.insert(pieces.end(), rule.image.begin(), rule.image.end());
  if (pieces.empty()) refuseRules(written, "the substitution is erasing: its images are empty");
  return Alphabet(lettersMeantBy(pieces, written.in));
}

Substitution parseSubstitution(std::string_view rules, const Alphabet& from, const Alphabet& to) {
  const std::string text = withoutRuleComments(rules, &to);
  return substitutionOf({allRulesIn(text, &to)}, from, to, "the substitution");
}

Substitution parseEndomorphism(std::string_view rules, const Alphabet& letters) {
  const std::string text = withoutRuleComments(rules, &letters);
  return endomorphismOf({allRulesIn(text, &letters)}, letters, "the substitution");
}

std::string substitutionText(const Substitution& substitution, const Alphabet& from, const Alphabet& to) {
  std::vector<std::string> rules;
  rules.reserve(from.size());
  for (Letter a = 0; a < from.size(); ++a) {
    rules.push_back(wordText({a}, from) + "->" + wordText(substitution(a), to));
  }
  return joined(rules, ", ");
}

SubstitutionSet parseSubstitutionSet(std::string_view set, const std::optional<Alphabet>& alphabet) {
  const Alphabet* known = alphabet ? &*alphabet : nullptr;
  const std::string text = withoutRuleComments(set, known);
  if (const auto wordClass = wordClassNamed(trimmed(text))) {
    return substitutionsOf(*wordClass, alphabet.value_or(Alphabet()));
  }
  const std::vector<std::vector<WrittenRules>> all = linesOfEachSubstitution(text, known);
  if (all.empty()) throw InputError("the set has no substitution; write one as f: 0->01, 1->0");
  const Alphabet letters = alphabet ? *alphabet : lettersWithRules(all.front());
  std::vector<std::string> names;
  std::vector<Substitution> substitutions;
  std::set<std::string> taken;
  std::size_t nameless = 0;
  for (const std::vector<WrittenRules>& lines : all) {
    const WrittenRules& first = lines.front();
    const std::string& name =
        names.emplace_back(first.name.empty() ? "s" + std::to_string(++nameless) : first.name);
    if (!taken.insert(name).second) {
      const std::string cause = "two substitutions are named " + inQuotes(name);
      first.name.empty() ? refuseRules(first, cause) : first.in.fail(cause, first.nameSpan);
    }
    const std::string subject = "the substitution " + inQuotes(name);
    substitutions.push_back(alphabet ? substitutionOf(lines, letters, letters, subject)
                                     : endomorphismOf(lines, letters, subject));
  }
  return {letters, Alphabet(std::move(names)), std::move(substitutions), std::nullopt};
}

}  // namespace sadic
