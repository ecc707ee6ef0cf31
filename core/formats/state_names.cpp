#include "core/formats/state_names.hpp"

#include <algorithm>
#include <map>

#include "core/base/text.hpp"
#include "core/formats/edge_index.hpp"

namespace sadic {
namespace {

bool isOneSign(std::string_view name) {
  name.remove_prefix(characterAt(name, 0).size());
  // The subscripts ₀ to ₉ share their first two bytes.
  while (name.size() >= 3 && name.starts_with(std::string_view("₀").substr(0, 2))) name.remove_prefix(3);
  return name.empty();
}

struct SlopeEnd {
  std::uint32_t above;
  std::uint32_t below;
  std::string text() const { return std::to_string(above) + (below == 1 ? "" : "/" + std::to_string(below)); }
};

/// A shortest sequence, as its last power and the sequence before that.
struct NamingSequence {
  std::size_t before = 0;
  Letter letter = 0;
  std::size_t count = 0;  ///< 0 for the empty sequence.
  std::size_t states = 0;
  SlopeEnd low{0, 1};
  SlopeEnd high{1, 1};
};

/// Past this, the ends of an interval are too long for a name, and are no longer followed.
constexpr std::uint32_t largestDenominator = 9999;

bool hasShortEnds(const NamingSequence& sequence) {
  return std::max(sequence.low.below, sequence.high.below) <= largestDenominator;
}

NamingSequence extendedSequence(NamingSequence sequence, std::size_t number, Letter letter) {
  if (sequence.count == 0 || sequence.letter != letter) {
    sequence.before = number;
    sequence.letter = letter;
    sequence.count = 0;
  }
  ++sequence.count;
  sequence.states = 0;
  // In the Stern–Brocot tree, λ₀ goes left and λ₁ right.
  if (hasShortEnds(sequence)) {
    (letter == 0 ? sequence.high : sequence.low) = {sequence.low.above + sequence.high.above,
                                                    sequence.low.below + sequence.high.below};
  }
  return sequence;
}

class StateNamer {
 public:
  StateNamer(const Diagram& diagram, Budget& budget)
      : alphabet_(diagram.alphabet),
        separator_(separatorFor(alphabet_)),
        sequenceOf_(diagram.states.size(), unreached) {
    std::vector<State> queue;
    const auto reach = [&](State state, std::size_t sequence) {
      sequenceOf_[state] = sequence;
      ++sequences_[sequence].states;
      queue.push_back(state);
    };
    for (State state = 0; state < diagram.states.size(); ++state) {
      if (diagram.states[state].initial) reach(state, 0);
    }
    const EdgeIndex index(diagram);
    std::map<std::pair<std::size_t, Letter>, std::size_t> known;
    for (std::size_t next = 0; next < queue.size();) {
      budget.poll();
      const State state = queue[next++];
      for (const std::size_t i : index.from(state)) {
        const DiagramEdge& edge = diagram.edges[i];
        if (sequenceOf_[edge.target] != unreached || edge.letters.empty()) continue;
        const std::size_t from = sequenceOf_[state];
        const auto [entry, isNew] = known.try_emplace({from, edge.letters[0]}, sequences_.size());
        if (isNew) sequences_.push_back(extendedSequence(sequences_[from], from, edge.letters[0]));
        reach(edge.target, entry->second);
      }
    }
  }

  std::string nameOf(State state, StateNaming naming) const {
    constexpr std::size_t mostPowers = 6;
    std::string number = "#" + std::to_string(state);
    if (sequenceOf_[state] == unreached) return number;
    const NamingSequence& sequence = sequences_[sequenceOf_[state]];
    if (naming == StateNaming::Slopes && hasShortEnds(sequence))
      return "(" + sequence.low.text() + ", " + sequence.high.text() + ")";
    std::vector<std::string> powers;
    for (const auto* at = &sequence; at->count > 0 && powers.size() <= mostPowers;
         at = &sequences_[at->before])
      powers.insert(powers.begin(), powerName({alphabet_.name(at->letter)}, std::to_string(at->count)));
    if (powers.size() > mostPowers)
      return "…" + joined({powers.end() - 2, powers.end()}, separator_) + " " + number;
    return (powers.empty() ? "ε" : joined(powers, separator_)) + (sequence.states > 1 ? " " + number : "");
  }

 private:
  static constexpr std::size_t unreached = SIZE_MAX;
  Alphabet alphabet_;
  std::string_view separator_;
  std::vector<NamingSequence> sequences_{NamingSequence()};
  std::vector<std::size_t> sequenceOf_;
};

}  // namespace

std::string powerName(const std::vector<std::string>& letters, std::string_view exponent) {
  constexpr std::string_view raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string name = joined(letters, ", ");
  if (exponent == "1") return name;
  if (name.find_first_of(" /") != std::string::npos) name = "(" + name + ")";
  for (const char c : exponent) name += isDigit(c) ? raised[c - '0'] : "⁻";
  return name;
}

std::string_view separatorFor(const Alphabet& alphabet) {
  return std::ranges::all_of(alphabet.names(), isOneSign) ? "" : " ";
}

Diagram withMeaningfulNames(Diagram diagram, StateNaming naming, Budget& budget) {
  const StateNamer namer(diagram, budget);
  for (State state = 0; state < diagram.states.size(); ++state) {
    budget.poll();
    DiagramState& named = diagram.states[state];
    if (named.name.empty() && named.tone == Tone::Plain)
      named.name = naming == StateNaming::Numbers ? std::to_string(state) : namer.nameOf(state, naming);
  }
  return diagram;
}

}  // namespace sadic
