#include "core/words/written_rules.hpp"

#include <algorithm>
#include <set>

#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"
#include "core/words/rule_arrows.hpp"
#include "core/words/word_letters.hpp"

namespace sadic {
namespace {

constexpr const char* ruleExpected = "expected a rule such as 0->01";

bool separatesRules(char c) { return isBlank(c) || c == ',' || c == ';'; }

/// Takes off what stands around the rules, and then cuts them at their arrows: each arrow has its letter just
/// before it, and its image runs up to the next rule's letter.
class RulesReader {
 public:
  RulesReader(std::string_view text, TextSpan part, const Alphabet* target)
      : text_(text),
        target_(target),
        spelling_(target != nullptr ? spellingFor(*target) : Scanner::Spelling::Plain),
        written_{Scanner(text, Scanner::Comments::None, spelling_, part)} {}

  WrittenRules read() {
    unwrap();
    const std::vector<TextSpan> arrows = arrowsIn(in());
    std::vector<TextSpan> images;
    std::size_t floor = in().offset();
    for (const TextSpan arrow : arrows) {
      const std::size_t begin = takeLeftSide({floor, arrow.begin}, arrow);
      images.push_back(withoutSeparators({floor, begin}));
      floor = arrow.end;
    }
    images.push_back(withoutSeparators({floor, in().end()}));
    if (images[0].begin < images[0].end) in().fail(ruleExpected, images[0]);
    if (arrows.empty()) return std::move(written_);
    images.erase(images.begin());
    readImages(std::move(images), in().plain(arrows[0]) == ":");
    return std::move(written_);
  }

 private:
  Scanner& in() { return written_.in; }
  char at(std::size_t offset) { return in().plain({offset, offset + 1}).front(); }

  void unwrap() {
    in().takePrefix({"sage:", ">>>"});
    if (Scanner ahead = in(); ahead.take({"morphism"}) && ahead.rest().find('"') != std::string_view::npos) {
      const std::size_t begin = ahead.offset();
      if (!ahead.sees("\"")) setName(ahead.takeName(), begin);
      in() = ahead;
    } else {
      takeName();
    }
    dropOuterBrackets();
    const bool isCall = in().take({"WordMorphism"});
    printedBySage_ = isCall && in().take({":"});
    if (isCall && !printedBySage_) in().require("(", "'('");
    if (const std::optional<TextSpan> inside = enclosedRules(isCall)) {
      isBraced_ = in().sees("{");
      refuseWhatFollows(in().within({std::min(inside->end + 1, in().end()), in().end()}));
      in() = isBraced_ ? in().within(*inside) : Scanner(text_, Scanner::Comments::None, spelling_, *inside);
    }
  }

  /// As in `(a->ab, b->a)`, but not `[10]->0[10]`.
  void dropOuterBrackets() {
    const std::string_view rest = trimmed(in().rest());
    const bool round = rest.starts_with('(') && rest.ends_with(')');
    if (!round && !(rest.starts_with('[') && rest.ends_with(']'))) return;
    const std::size_t arrow = rest.find("->");
    if (arrow < rest.find(rest.back()) && !trimmed(rest.substr(1, arrow - 1)).empty()) {
      in() = in().within({in().offset() + 1, in().offset() + rest.size() - 1});
    }
  }

  /// `f:`, `σ =` or `f :=`, if rules or nothing follow. In `a: ab, b: a` the colon is the arrow.
  void takeName() {
    Scanner ahead = in();
    const std::size_t begin = ahead.offset();
    const std::string_view name = trimmed(ahead.rest().substr(0, ahead.rest().find_first_of(":=")));
    if (name.empty() || name == "WordMorphism" || name.find("->") != name.npos ||
        name.find_first_of(" \t\n()[^,/\"'") != name.npos || name.starts_with('{')) {
      return;
    }
    ahead.advance(name.size());
    if (ahead.sees("=>") || !ahead.take({":=", ":", "="})) return;
    const std::vector<TextSpan> arrows = arrowsIn(ahead);
    const bool sameSign =
        !arrows.empty() && ahead.plain(arrows[0]) == trimmed(ahead.plain(ahead.since(begin + name.size())));
    const bool wrapped = Scanner(ahead).takePrefix({"{", "WordMorphism", "\"", "'"});
    if (!ahead.atEnd() && !wrapped && (arrows.empty() || sameSign)) return;
    setName(name, begin);
    in() = ahead;
  }

  void setName(std::string_view name, std::size_t begin) {
    written_.nameSpan = {begin, begin + name.size()};
    written_.name = name;
    if (name.find("_{") != name.npos)
      std::erase_if(written_.name, [](char c) { return c == '{' || c == '}'; });
    std::erase(written_.name, spellingPadding);
  }

  /// What stands inside braces or quotes that hold rules.
  std::optional<TextSpan> enclosedRules(bool isCall) {
    const std::string_view rest = in().rest();
    if (rest.empty() || rest.find_first_of("{\"'") != 0) return std::nullopt;
    std::size_t closing = rest.find(rest.front(), 1);
    if (rest.front() == '{') {
      if (Scanner ahead = in(); ahead.take({"{"}) && ahead.sees("->")) return std::nullopt;
      closing = isCall ? rest.rfind('}', rest.find("domain")) : closingBrace(rest);
    }
    const TextSpan inside{in().offset() + 1, in().offset() + std::min(closing, rest.size())};
    if (rest.front() != '{' && arrowsIn(Scanner(text_, Scanner::Comments::None, spelling_, inside)).empty()) {
      return std::nullopt;
    }
    if (closing == rest.npos && rest.front() != '{')
      in().fail("this quote is never closed", {in().offset(), inside.begin});
    return inside;
  }

  /// LaTeX's `\left\{` may have no partner.
  static std::size_t closingBrace(std::string_view text) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (text[at] == '{') ++depth;
      if (text[at] == '}' && --depth == 0) return at;
    }
    return text.npos;
  }

  /// Sage's domain and codomain change no image.
  static void refuseWhatFollows(Scanner after) {
    while (after.take({","}) && after.take({"domain", "codomain"})) {
      for (int depth = 0; !after.atEnd() && (depth > 0 || (!after.sees(",") && !after.sees(")")));
           after.advance(1)) {
        depth += static_cast<int>(after.sees("(") || after.sees("[")) -
                 static_cast<int>(after.sees(")") || after.sees("]"));
      }
    }
    while (after.take({")", ";", ":", "."})) {
    }
    if (!after.atEnd()) after.fail("nothing can follow the substitution", {after.offset(), after.end()});
  }

  /// Reads the letter at the end of `room`, as in `a`, `"a b"`, `[10]` or `σ(a)`, and tells where it starts.
  std::size_t takeLeftSide(TextSpan room, TextSpan arrow) {
    std::size_t end = room.end;
    while (end > room.begin && isBlank(at(end - 1))) --end;
    if (end == room.begin || separatesRules(at(end - 1))) in().fail("this rule has no letter", arrow);
    const std::string_view before = in().plain({room.begin, end});
    const char last = before.back();
    const char partner = last == ')' ? '(' : last == ']' ? '[' : last;
    const bool isEnclosed = before.size() > 2 && (partner != last || last == '"' || last == '\'');
    std::size_t opening = isEnclosed ? before.rfind(partner, before.size() - 3) : before.npos;
    if (last == '\'' && opening != before.npos && opening > 0 && !separatesRules(before[opening - 1]) &&
        before[opening - 1] != '(') {
      opening = before.npos;  // These are primes.
    }
    std::size_t begin = opening == before.npos ? end : room.begin + opening;
    const std::size_t bracket = begin;
    while (begin > room.begin && (!separatesRules(at(begin - 1)) || padsName(begin - 1, room))) --begin;
    TextSpan letter = bracket == end
                          ? TextSpan{begin, end}
                          : TextSpan{bracket + (partner == last ? 0 : 1), end - (partner == last ? 0 : 1)};
    if (begin < bracket && bracket < end) takeFunctionName({begin, bracket});
    Scanner inner = in().within(letter);
    letter.begin = inner.offset();
    const bool quoted = inner.rest().size() > 2 && (inner.sees("\"") || inner.sees("'"));
    std::string name = quoted ? inner.takeQuoted() : std::string(trimmed(inner.rest()));
    if (!quoted) std::erase(name, spellingPadding);
    if (!quoted && name.find("_{") != name.npos)
      std::erase_if(name, [](char c) { return c == '{' || c == '}'; });
    if (!quoted && name.size() > 1 && name[0] == '+' && isDigit(name[1]) && name[1] != '0') name.erase(0, 1);
    if (name.empty()) in().fail("this rule has no letter", arrow);
    written_.rules.push_back({std::move(name), letter, {}});
    return begin;
  }

  /// Whether the byte is padding inside a name, as before the prime of `a′`.
  bool padsName(std::size_t offset, TextSpan room) {
    const std::string_view after = trimmed(in().plain({offset, room.end}));
    return at(offset) == spellingPadding && (after.starts_with('_') || after.starts_with('\'')) &&
           std::ranges::count(after, '\'') < 2;
  }

  void takeFunctionName(TextSpan span) {
    const std::string name(trimmed(in().plain(span)));
    if (!function_.empty() && name != function_) {
      in().fail("this rule is of " + inQuotes(name) + ", but the one before is of " + inQuotes(function_),
                span);
    }
    function_ = name;
    if (written_.name.empty()) setName(name, span.begin);
  }

  TextSpan withoutSeparators(TextSpan span) {
    const auto drop = [&](std::string_view ending) {
      while (span.end > span.begin && separatesRules(at(span.end - 1))) --span.end;
      const std::string_view text = in().plain(span);
      const bool follows = text.size() > ending.size() && text.ends_with(ending) &&
                           separatesRules(text[text.size() - ending.size() - 1]) &&
                           !trimmed(text.substr(0, text.size() - ending.size())).empty();
      if (follows) span.end -= ending.size();
    };
    if (target_ == nullptr || !target_->find("and")) drop("and");
    drop(" ");
    while (span.begin < span.end && isBlank(at(span.begin))) ++span.begin;
    return span;
  }

  void readImages(std::vector<TextSpan> images, bool isDictionary) {
    std::set<std::string> names;
    for (const WrittenRule& rule : written_.rules) names.insert(rule.letter);
    const Alphabet own({names.begin(), names.end()});
    const Alphabet& known = target_ != nullptr ? *target_ : own;
    dropFullStop(images.back(), known);
    bool hasBracketedNumber = false;
    for (std::size_t i = 0; i < images.size(); ++i) {
      if (printedBySage_ && in().plain(images[i]).ends_with("...")) {
        in().fail("Sage has shortened this image; give the morphism as a dictionary", images[i]);
      }
      WrittenWord image = readFiniteWord(in().within(images[i]), &known);
      WordPieces& pieces = written_.rules[i].image = std::move(image.stem);
      hasBracketedNumber = hasBracketedNumber || image.hasBracketedNumber;
      // In a dictionary, a string is a word.
      if (isBraced_ && at(std::min(images[i].begin, in().end() - 1)) == '"' && pieces.size() == 1) {
        pieces[0].kind = WordPiece::Kind::Run;
      }
    }
    if (hasBracketedNumber && !isDictionary) {
      for (WrittenRule& rule : written_.rules) takeDigitsSingly(rule.image);
    }
    doubtLongNumerals(known);
  }

  void dropFullStop(TextSpan& image, const Alphabet& known) {
    const std::string_view text = in().plain(image);
    if (text.size() < 2 || !text.ends_with('.') || known.find(".") ||
        std::ranges::count(in().rest(), '.') > 1)
      return;
    image = withoutSeparators({image.begin, image.end - 1});
  }

  /// In `0->10, 1->0, 10->1`, nothing shows whether 10 is one letter.
  void doubtLongNumerals(const Alphabet& known) {
    const auto isSeparated = [](const WrittenRule& rule) { return rule.image.size() > 1; };
    if (!printedBySage_ && (target_ == nullptr || std::ranges::any_of(written_.rules, isSeparated))) return;
    for (const WrittenRule& rule : written_.rules) {
      if (rule.image.size() != 1 || rule.image[0].kind != WordPiece::Kind::Run) continue;
      const WordPiece& piece = rule.image[0];
      const std::vector<std::string> parts = charactersOf(piece.text);
      const auto isKnown = [&](const std::string& name) { return known.find(name).has_value(); };
      if (parts.size() < 2 || !isKnown(piece.text) || !std::ranges::all_of(parts, isKnown)) continue;
      if (printedBySage_) {
        in().fail(inQuotes(piece.text) + " could be one letter or several; give the morphism as a dictionary",
                  piece.span);
      }
      return in().note(inQuotes(piece.text) + " is read as one letter. Blanks would make it several.",
                       piece.span, joined(parts, " "));
    }
  }

  std::string_view text_;
  const Alphabet* target_;
  Scanner::Spelling spelling_;
  WrittenRules written_;
  std::string function_;
  bool isBraced_ = false;
  bool printedBySage_ = false;
};

}  // namespace

WrittenRules readRules(std::string_view text, TextSpan part, const Alphabet* target) {
  return RulesReader(text, part, target).read();
}

}  // namespace sadic
