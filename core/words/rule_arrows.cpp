#include "core/words/rule_arrows.hpp"

#include <algorithm>

#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// Where one of the signs stands, outside double quotes.
std::vector<TextSpan> placesOfSigns(std::string_view text, Scanner::Spellings signs) {
  std::vector<TextSpan> places;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '"') {
      std::size_t end = at + 1;
      while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
      if (end < text.size()) at = end;
      continue;
    }
    for (const std::string_view sign : signs) {
      if (text[at] != sign.front() || !text.substr(at).starts_with(sign)) continue;
      places.push_back({at, at + sign.size()});
      at += sign.size() - 1;
      break;
    }
  }
  return places;
}

std::string_view withoutPaddingAtEnd(std::string_view text) {
  return text.substr(0, text.find_last_not_of(spellingPadding) + 1);
}

/// Whether `sign` occurs other than in the shaft of an arrow or before a number.
bool servesAsLetter(std::string_view text, char sign) {
  for (std::size_t at = text.find(sign); at != text.npos; at = text.find(sign, at + 1)) {
    const std::size_t after = text.find_first_not_of("-=|\v", at);
    if (after == text.npos ||
        (text[after] != '>' && (sign != '-' || after > at + 1 || !isDigit(text[after]))))
      return true;
    at = after;
  }
  return false;
}

/// Lengthens each arrow by its shaft. The last sign stays a letter if the rule would have no other.
void takeInShafts(std::string_view text, std::vector<TextSpan>& arrows) {
  std::string shaft;
  for (const char sign : {'-', '=', '|'}) {
    if (!servesAsLetter(text, sign)) shaft += sign;
  }
  std::size_t floor = 0;
  for (TextSpan& arrow : arrows) {
    for (;;) {
      const std::string_view before = withoutPaddingAtEnd(text.substr(floor, arrow.begin - floor));
      if (before.empty() || shaft.find(before.back()) == shaft.npos) break;
      const std::string_view rest = trimmed(before.substr(0, before.size() - 1));
      if (rest.empty() || rest.ends_with(',') || rest.ends_with(';')) break;
      arrow.begin = floor + before.size() - 1;
    }
    floor = arrow.end;
  }
}

/// Copied from a PDF, `a ↦ ab` often arrives as `a 7→ ab`.
void takeInSevens(std::string_view text, std::vector<TextSpan>& arrows) {
  const auto before = [&](TextSpan arrow) { return withoutPaddingAtEnd(text.substr(0, arrow.begin)); };
  const auto hasSeven = [&](TextSpan arrow) { return before(arrow).ends_with(" 7"); };
  if (!std::ranges::all_of(arrows, hasSeven) || trimmed(before(arrows.front())) == "7") return;
  for (TextSpan& arrow : arrows) arrow.begin = before(arrow).size() - 1;
}

/// In a LaTeX table, an & stands beside the arrow.
void takeInAlignment(std::string_view text, std::vector<TextSpan>& arrows) {
  std::size_t floor = 0;
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    TextSpan& arrow = arrows[i];
    const std::size_t ceiling = i + 1 < arrows.size() ? arrows[i + 1].begin : text.size();
    const std::string_view before = trimmed(text.substr(floor, arrow.begin - floor));
    if (before.size() > 1 && before.ends_with('&')) arrow.begin = text.rfind('&', arrow.begin);
    const std::string_view after = trimmed(text.substr(arrow.end, ceiling - arrow.end));
    if (after.starts_with('&')) arrow.end = text.find('&', arrow.end) + 1;
    floor = arrow.end;
  }
}

bool startsWithArrow(std::string_view text) {
  constexpr std::size_t longestArrow = 30;
  return Scanner(text.substr(0, longestArrow)).takePrefix({"->", "=>", "|->", "-->"});
}

}  // namespace

std::vector<TextSpan> arrowsIn(const Scanner& in) {
  const std::string_view text = in.rest();
  std::vector<TextSpan> arrows = placesOfSigns(text, {"->", "=>"});
  if (!arrows.empty()) {
    takeInShafts(text, arrows);
    takeInSevens(text, arrows);
  }
  if (arrows.empty()) arrows = placesOfSigns(text, {":=", "="});
  if (arrows.empty()) arrows = placesOfSigns(text, {":"});
  if (in.typed({in.offset(), in.end()}).find('\\') != text.npos) takeInAlignment(text, arrows);
  for (TextSpan& arrow : arrows) arrow = {in.offset() + arrow.begin, in.offset() + arrow.end};
  return arrows;
}

std::string withoutRuleComments(std::string_view text, const Alphabet* target) {
  std::string kept(text);
  const std::vector<TextSpan> marks = placesOfSigns(text, {"#", "%", "//"});
  const bool hashIsLetter =
      (target != nullptr && target->find("#")) || std::ranges::any_of(marks, [&](TextSpan mark) {
        return text[mark.begin] == '#' && startsWithArrow(text.substr(mark.end));
      });
  std::size_t lineStart = 0;
  std::size_t lineEnd = 0;
  for (const TextSpan mark : marks) {
    if (kept[mark.begin] == ' ') continue;
    if (mark.begin >= lineEnd) {
      lineStart = text.rfind('\n', mark.begin) + 1;  // npos + 1 is 0
      lineEnd = std::min(text.size(), text.find('\n', mark.begin));
    }
    const std::string_view before = trimmed(text.substr(lineStart, mark.begin - lineStart));
    const bool startsLine = before.empty() && !startsWithArrow(text.substr(mark.end));
    const bool followsRule = !before.empty() && text[mark.begin] == '#' && !hashIsLetter &&
                             isBlank(text[mark.begin - 1]) && !before.ends_with('>') &&
                             !before.ends_with("→") && !before.ends_with("↦");
    if (startsLine || followsRule) kept.replace(mark.begin, lineEnd - mark.begin, lineEnd - mark.begin, ' ');
  }
  return kept;
}

}  // namespace sadic
