#include "core/numbers/terms_syntax.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {
namespace {

/// `12`, `10^20` or `1e20`.
std::string takePowerText(Scanner& in) {
  std::string text(in.takeWhile(isDigit));
  if (!in.touches()) return text;
  if (const std::string raised = in.takeSuperscript(); !raised.empty()) return text + "^" + raised;
  Scanner ahead = in;
  const std::string_view mark = ahead.rest().substr(0, 1);
  if (!ahead.takePrefix({"^", "e", "E"})) return text;
  const bool braced = mark == "^" && ahead.take({"{"});
  if (!ahead.seesNumber() || (!braced && !ahead.touches())) return text;
  text.append(mark).append(ahead.takeWhile(isDigit));
  if (braced) ahead.require("}", "'}'");
  in = ahead;
  return text;
}

class TermsReader {
 public:
  TermsReader(Scanner& in, std::string_view before, std::string_view after)
      : in_(in), before_(before), after_(after) {}

  WrittenTerms read() {
    takeList(written_.terms.stem);
    if (in_.sees(")")) in_.fail("this ')' closes nothing", {in_.offset(), in_.offset() + 1});
    if (seesEnd()) return std::move(written_);
    const bool overlined = in_.take({"‾"});
    if (overlined && in_.seesNumber()) {
      takeTerm(written_.terms.loop);
    } else {
      takeTail();
    }
    if (in_.take({"^"})) {
      const bool braced = in_.take({"{"});
      if (!in_.take({"w", "ω", "∞", "*"})) in_.expected("ω, as the tail repeats for ever");
      if (braced) in_.require("}", "'}'");
    } else {
      in_.take({"*", "ω"});
    }
    if (!seesEnd()) in_.fail("nothing can follow the tail that repeats", {in_.offset(), in_.end()});
    return std::move(written_);
  }

 private:
  bool seesEnd() const { return in_.atEnd() || in_.sees("]"); }

  void takeTail() {
    const bool braced = in_.take({"{"});
    if (!braced) in_.require("(", "'('");
    takeList(written_.terms.loop);
    const std::size_t closing = in_.offset();
    if (!in_.take({braced ? "}" : ")"}))
      in_.fail(braced ? "expected '}'" : "expected ')'", {closing, closing});
    if (written_.terms.loop.empty()) in_.fail("the tail that repeats is empty", in_.since(closing));
  }

  void takeList(std::vector<Integer>& list) {
    while (!seesEnd() && !Scanner(in_).take({"(", ")", "{", "}", "‾"})) {
      if (in_.sees("..")) refuseDots();
      takeTerm(list);
      in_.take({","});
    }
  }

  void takeTerm(std::vector<Integer>& list) {
    const std::size_t begin = in_.offset();
    list.push_back(takeNatural(in_));
    written_.pieces.push_back(in_.typed(in_.since(begin)));
  }

  [[noreturn]] void refuseDots() const {
    if (written_.pieces.empty()) in_.expected("a whole number");
    const std::vector<std::string> terms(written_.pieces.begin(), written_.pieces.end());
    in_.fail("dots do not tell how it goes on: put the tail that repeats in brackets, as in " +
                 std::string(before_) + withLikelyTail(terms, ",") + std::string(after_),
             {in_.offset(), in_.offset() + (in_.sees("...") ? 3 : 2)});
  }

  Scanner& in_;
  std::string_view before_;
  std::string_view after_;
  WrittenTerms written_;
};

}  // namespace

Integer takeNatural(Scanner& in, bool signMayFollow) {
  if (!in.seesNumber()) in.expected("a whole number such as 12 or 10^100");
  const std::size_t begin = in.offset();
  std::string text = takePowerText(in);
  Scanner ahead = in;
  const std::string_view sign = ahead.rest().substr(0, 1);
  if (in.touches() && !(signMayFollow && std::ranges::all_of(text, isDigit)) && ahead.take({"+", "-"}) &&
      ahead.touches() && ahead.seesNumber()) {
    text.append(sign).append(takePowerText(ahead));
    in = ahead;
  }
  try {
    return parseNatural(text);
  } catch (const InputError& error) {
    in.fail(error.cause(), in.since(begin));
  }
}

WrittenTerms takeTerms(Scanner& in, std::string_view before, std::string_view after) {
  return TermsReader(in, before, after).read();
}

WrittenTerms parseTerms(std::string_view text) {
  Scanner in(text);
  const bool listed = in.take({"["});
  WrittenTerms written = takeTerms(in);
  if (listed) in.require("]", "']'");
  if (!in.atEnd()) in.expected("the end of the list");
  return written;
}

std::string withLikelyTail(const std::vector<std::string>& items, std::string_view separator) {
  constexpr std::ptrdiff_t mostShown = 200;
  const auto first = items.begin();
  const std::ptrdiff_t size = std::min(mostShown, std::ssize(items));
  // The shortest stem and tail together, where the tail is seen twice; failing that, the last item.
  std::ptrdiff_t stem = size - 1;
  std::ptrdiff_t period = 1;
  for (std::ptrdiff_t p = 1; 2 * p <= size; ++p) {
    std::ptrdiff_t start = size - p;
    while (start > 0 && first[start - 1] == first[start - 1 + p]) --start;
    if (size - start < 2 * p || start + p >= stem + period) continue;
    stem = start;
    period = p;
  }
  return joined({first, first + stem}, separator) + std::string(stem > 0 ? separator : "") + "(" +
         joined({first + stem, first + stem + period}, separator) + ")";
}

}  // namespace sadic
