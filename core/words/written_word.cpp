#include "core/words/written_word.hpp"

#include <algorithm>

#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"
#include "core/numbers/terms_syntax.hpp"
#include "core/words/word_letters.hpp"

namespace sadic {
namespace {

class WrittenWordReader {
 public:
  WrittenWordReader(Scanner in, const Alphabet* known) : in_(std::move(in)), known_(known) {}

  WrittenWord read(bool infinite) {
    const std::string_view all = trimmed(in_.rest());
    if (infinite && all.ends_with('.') && !all.ends_with("..")) {
      in_ = in_.within({in_.offset(), in_.offset() + all.size() - 1});
    }
    takePieces(word_.stem, infinite);
    if (!in_.atEnd()) {
      in_.fail(hasTail() ? "nothing can follow the tail that repeats" : "this ')' closes nothing",
               {in_.offset(), hasTail() ? in_.end() : in_.offset() + 1});
    }
    if (infinite && !hasTail())
      refuseEnding("expected a bracketed tail that repeats", {in_.end(), in_.end()});
    for (WordPieces* pieces : {&word_.stem, &word_.loop}) {
      if (word_.hasBracketedNumber) takeDigitsSingly(*pieces);
      for (WordPiece& piece : *pieces) {
        if (isList_ && piece.kind == Kind::Run) piece.kind = Kind::Item;
      }
    }
    return std::move(word_);
  }

 private:
  using Kind = WordPiece::Kind;

  bool hasTail() const { return !word_.loop.empty() || word_.lastLetterRepeats; }
  bool isLetter(std::string_view name) const { return known_ != nullptr && known_->find(name); }
  bool seesSign(std::string_view sign) const { return in_.sees(sign) && !isLetter(sign); }
  bool takeSign(std::string_view sign) { return seesSign(sign) && in_.takePrefix({sign}); }

  /// Up to a closing bracket, the end, or the end of the tail.
  void takePieces(WordPieces& pieces, bool mayHaveTail) {
    while (!in_.atEnd() && !in_.sees(")") && !seesSign("}") && !hasTail()) {
      if (!seesKnownName() && (takeSign(",") || takeSign(";"))) {
        isList_ = isList_ || (!in_.sees("(") && !in_.atEnd());
      } else if (in_.sees("(") || seesSign("‾")) {
        takeGroup(pieces, mayHaveTail);
      } else if (!takeSign("·") && !takeSign("∘")) {
        takeLetters(pieces, mayHaveTail);
      }
    }
  }

  void takeGroup(WordPieces& pieces, bool mayBeTail) {
    const Scanner::Level level(in_);
    const std::size_t begin = in_.offset();
    const bool overlined = in_.take({"‾"});
    in_.require(overlined ? "{" : "(", "'{'");
    WordPieces group;
    takePieces(group, false);
    const std::size_t closing = in_.offset();
    if (!in_.take({overlined ? "}" : ")"}))
      in_.fail(overlined ? "expected '}'" : "expected ')'", {closing, closing});
    if (const std::optional<Integer> count = takeFinitePower("")) return repeat(pieces, group, *count, begin);
    if (!mayBeTail) {
      if (!isList_ || overlined)
        in_.fail("a finite word has no brackets, unless a power follows", {begin, begin + 1});
      return repeat(pieces, group, 1, begin);
    }
    if (group.empty()) in_.fail("the tail that repeats is empty", {closing, closing + 1});
    word_.loop = std::move(group);
    if (!takeOmega()) in_.take({"ω", "∞", "*", "w", "ʷ", "..."});
  }

  void repeat(WordPieces& pieces, const WordPieces& group, const Integer& count, std::size_t begin) {
    std::size_t length = 0;
    for (const WordPiece& piece : group) length += std::max<std::size_t>(1, piece.text.size());
    if (repeated_ + count * length > longestPoweredWord) refuseLongPower(in_, in_.since(begin));
    const std::size_t times = group.empty() ? 0 : count.get_ui();
    repeated_ += times * length;
    for (std::size_t i = 0; i < times; ++i) pieces.insert(pieces.end(), group.begin(), group.end());
  }

  void takeLetters(WordPieces& pieces, bool mayRepeat) {
    const std::size_t begin = in_.offset();
    if (!seesKnownName() && (seesSign("[") || seesSign("{"))) {
      WordPieces list = takeList();
      const Integer count = takeFinitePower("").value_or(1);
      if (list.size() != 1) return repeat(pieces, list, count, begin);
      pieces.emplace_back(std::move(list.front())).count = count;
    } else {
      WordPiece& piece = pieces.emplace_back(takePiece());
      piece.count = takeFinitePower(piece.text).value_or(1);
    }
    const std::size_t mark = in_.offset();
    word_.lastLetterRepeats = takeOmega();
    if (word_.lastLetterRepeats && (!mayRepeat || pieces.back().count != 1)) {
      in_.fail("only the end of an infinite word can repeat for ever", in_.since(mark));
    }
  }

  /// `[0, 1]`, `{0, 1}`, or Walnut's `[10]`.
  WordPieces takeList() {
    const std::string_view closing = in_.sees("[") ? "]" : "}";
    in_.advance(1);
    WordPieces items;
    while (!in_.take({closing})) {
      if (in_.atEnd()) in_.expected(inQuotes(closing));
      WordPiece& item = items.emplace_back(takePiece());
      if (item.kind == Kind::Run) item.kind = Kind::Item;
      in_.take({","});
    }
    if (closing == "]" && items.size() == 1 && items[0].kind == Kind::Item && isDigit(items[0].text.back())) {
      word_.hasBracketedNumber = true;
    }
    return items;
  }

  /// The length of a name such as `x^2` that comes next and is a letter, punctuation and all; or 0.
  std::size_t knownNameLength() const {
    constexpr std::size_t longest = 100;
    const std::string_view rest = in_.rest().substr(0, longest);
    const std::string_view name = rest.substr(0, rest.find_first_of(" \t\n\v\f\r()\""));
    return name.size() < longest && isLetter(name) ? name.size() : 0;
  }
  bool seesKnownName() const { return knownNameLength() > 0; }

  WordPiece takePiece() {
    const std::size_t begin = in_.offset();
    const auto piece = [&](std::string text, Kind kind) {
      return WordPiece{std::move(text), kind, in_.since(begin)};
    };
    if (in_.sees("\"")) return piece(in_.takeQuoted(), Kind::Quoted);
    if (const std::size_t length = knownNameLength(); length > 0) {
      in_.advance(length);
      return piece(std::string(in_.plain(in_.since(begin))), Kind::Run);
    }
    if (seesSign("'") && !in_.sees("''")) return piece(in_.takeQuoted(), Kind::Run);
    if (startsSignedNumber(in_.rest())) {
      std::string name(in_.rest().substr(0, 1));
      in_.advance(1);
      name += in_.takeWhile(isDigit);
      return piece(name.starts_with('+') && !isLetter(name) ? name.substr(1) : name, Kind::Item);
    }
    if (in_.sees("...") && !isLetter("."))
      refuseEnding("dots do not tell how it goes on", {begin, begin + 3});
    std::string run = takeRun();
    if (run.empty()) in_.expected("a letter");
    return piece(std::move(run), Kind::Run);
  }

  /// Before 0, a sign is a letter, as in `+0-`.
  bool startsSignedNumber(std::string_view text) const {
    return text.size() > 1 && (text[0] == '-' || text[0] == '+') && isDigit(text[1]) && text[1] != '0' &&
           !isLetter(text.substr(0, 1));
  }

  bool endsRun(std::string_view rest) const {
    constexpr std::string_view signs = ",;[]{}^\\·∘‾⁰¹²³⁴⁵⁶⁷⁸⁹";
    const std::string_view next = characterAt(rest, 0);
    if (rest.empty() || isBlank(rest[0]) || next == "(" || next == ")" || next == "\"") return true;
    return ((signs.find(next) != std::string_view::npos || rest.starts_with("...")) && !isLetter(next)) ||
           startsSignedNumber(rest);
  }

  /// LaTeX's `a_{12}` comes out as `a_12`.
  std::string takeRun() {
    std::string_view rest = in_.rest();
    std::string run;
    while (!endsRun(rest)) {
      const std::size_t closing = rest.starts_with("_{") ? rest.find_first_not_of("0123456789", 2) : 0;
      const bool isIndex = closing > 2 && closing < rest.size() && rest[closing] == '}';
      run += isIndex ? "_" + std::string(rest.substr(2, closing - 2)) : std::string(characterAt(rest, 0));
      rest.remove_prefix(isIndex ? closing + 1 : characterAt(rest, 0).size());
      if (isIndex) break;
    }
    if (!run.empty()) in_.advance(in_.rest().size() - rest.size());
    return run;
  }

  bool takeOmega() {
    Scanner ahead = in_;
    if (!seesSign("^")) return false;
    ahead.advance(1);
    const bool braced = ahead.take({"{"});
    if (!ahead.take({"w", "ω", "∞", "omega", "inf", "infinity"}))
      ahead.expected("a whole number or ω after '^'");
    if (braced) ahead.require("}", "'}'");
    in_ = ahead;
    return true;
  }

  std::optional<Integer> takeFinitePower(std::string_view base) {
    if (isLetter(characterAt(in_.rest(), 0))) return std::nullopt;
    if (!in_.sees("⁻")) {
      if (const std::string raised = in_.takeSuperscript(); !raised.empty()) return Integer(raised, 10);
    }
    Scanner ahead = in_;
    if (!ahead.take({"^"})) return std::nullopt;
    const bool braced = ahead.take({"{"});
    if (!ahead.seesNumber()) return std::nullopt;
    const std::size_t begin = ahead.offset();
    Integer count = takeNatural(ahead, !braced && (known_ == nullptr || isLetter("-1")));
    if (braced) ahead.require("}", "'}'");
    in_ = ahead;
    if (!braced) noteLongExponent(base, in_.since(begin));
    return count;
  }

  /// LaTeX reads `0^21` as 0² 1.
  void noteLongExponent(std::string_view base, TextSpan span) const {
    const std::string digits(in_.plain(span));
    const auto isDigitLetter = [&](char c) { return isDigit(c) && (known_ == nullptr || isLetter({&c, 1})); };
    if (digits.size() < 2 || base.empty() || !isDigit(base.front()) || digits.starts_with('1') ||
        !std::ranges::all_of(digits.substr(1), isDigitLetter)) {
      return;
    }
    in_.note("The power is " + digits + ". If it is " + digits.substr(0, 1) + ", put a blank after that.",
             span, digits.substr(0, 1) + " " + digits.substr(1));
  }

  [[noreturn]] void refuseEnding(const std::string& cause, TextSpan span) const {
    std::vector<std::string> letters;
    for (const WordPiece& piece : word_.stem) {
      const bool splits = known_ != nullptr ? known_->isCompact() : word_.stem.size() == 1;
      for (std::string& name : splits ? charactersOf(piece.text) : std::vector{piece.text}) {
        letters.push_back(std::move(name));
      }
      if (piece.count != 1 && !letters.empty()) letters.back() += "^" + piece.count.get_str();
    }
    const bool compact =
        std::ranges::all_of(letters, [](const auto& name) { return characterCount(name) == 1; });
    if (letters.empty()) letters = {known_ != nullptr ? known_->name(0) : "0"};
    in_.fail(cause + "; an infinite word is written as in " + withLikelyTail(letters, compact ? "" : " "),
             span);
  }

  Scanner in_;
  const Alphabet* known_;
  WrittenWord word_;
  bool isList_ = false;  ///< Commas separate its letters.
  std::size_t repeated_ = 0;
};

}  // namespace

WrittenWord readFiniteWord(Scanner in, const Alphabet* known) {
  return WrittenWordReader(std::move(in), known).read(false);
}

WrittenWord readInfiniteWord(Scanner in, const Alphabet* known) {
  return WrittenWordReader(std::move(in), known).read(true);
}

void takeDigitsSingly(WordPieces& pieces) {
  for (WordPiece& piece : pieces) {
    if (piece.kind == WordPiece::Kind::Run && std::ranges::all_of(piece.text, isDigit)) {
      piece.kind = WordPiece::Kind::Characters;
    }
  }
}

Scanner::Spelling spellingFor(const Alphabet& alphabet) {
  const bool changes = std::ranges::any_of(alphabet.names(), [](const std::string& name) {
    return name.find_first_of("\\$") != std::string::npos || plainSpelling(name) != name;
  });
  return changes ? Scanner::Spelling::AsTyped : Scanner::Spelling::Plain;
}

}  // namespace sadic
