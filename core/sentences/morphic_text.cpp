#include "core/sentences/morphic_text.hpp"

#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

std::string briefWord(const Word& word, const Alphabet& alphabet) {
  constexpr std::ptrdiff_t shown = 16;
  if (std::ssize(word) <= shown) return wordText(word, alphabet);
  return wordText(Word(word.begin(), word.begin() + shown), alphabet) + "…";
}

std::string cycleText(const Word& cycle, const Alphabet& alphabet) {
  constexpr std::size_t shown = 8;
  std::string text;
  for (std::size_t at = 0; at < std::min(shown, cycle.size()); ++at) text += alphabet.name(cycle[at]) + " → ";
  return text + (cycle.size() > shown ? "… → " : "") + alphabet.name(cycle.front());
}

}  // namespace

std::string reasonFor(const Limit& limit, const Substitution& sigma, const Alphabet& alphabet) {
  if (limit.shape == Limit::Shape::Finite) {
    if (limit.depth == 0) return "The limit is finite: σ fixes every letter of the start word.";
    return "The limit is finite: after at most " + counted(limit.depth, "step") +
           " only letters that σ fixes are left.";
  }
  const Letter first = limit.cycle.front();
  const std::string& name = alphabet.name(first);
  const std::string rule = "σ(" + name + ") = " + briefWord(sigma(first), alphabet);
  const std::string after = limit.prefix.empty() ? "" : "After a prefix that stops changing, ";
  if (limit.shape == Limit::Shape::Oscillating) {
    return std::string("There is no limit: the ") +
           (after.empty() ? "first letter" : "letter after a prefix that stops changing") + " cycles " +
           cycleText(limit.cycle, alphabet) + " for ever.";
  }
  if (limit.shape == Limit::Shape::FixedPoint) {
    return after + rule + " starts with " + name + " and grows, so the word " +
           (after.empty() ? "is" : "goes on as") + " the fixed point of σ that starts with " + name + ".";
  }
  const std::string period = briefWord(limit.period, alphabet);
  if (sigma(first).front() == first) {
    return rule + " adds " + period +
           ", which stops changing, at each step: the word is eventually periodic.";
  }
  return "Each turn of " + cycleText(limit.cycle, alphabet) + " leaves " + period +
         ", which stops changing, on the left: the word is eventually periodic.";
}

std::string fixedPointText(const FixedPoint& point, const Alphabet& alphabet) {
  if (const Word* start = std::get_if<Word>(&point)) return "σ^ω(" + wordText(*start, alphabet) + ")";
  return lassoText(std::get<Lasso>(point), alphabet);
}

std::string fixedPointSentence(const std::optional<FixedPoint>& point, const MorphicSystem& system) {
  bool keepsNames = true;
  for (Letter a = 0; a < system.letters.size(); ++a) {
    keepsNames = keepsNames && system.pi(a).size() == 1 &&
                 system.target.name(system.pi(a)[0]) == system.letters.name(a);
  }
  if (!point)
    return std::string("No infinite fixed point of σ ") +
           (keepsNames ? "is accepted." : "has an accepted image under π.");
  return "The fixed point " + fixedPointText(*point, system.letters) +
         (keepsNames ? " is accepted." : " has an accepted image under π.");
}

}  // namespace sadic
