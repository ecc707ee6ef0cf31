#include "app/explorer/derived/sequence_builder.hpp"

namespace sadic {

bool SequenceBuilder::canFollow(std::size_t edge) const {
  const State source = derivation_->diagram.edges[edge].source;
  return steps_.empty() ? derivation_->diagram.states[source].initial : source == standsAt();
}

void SequenceBuilder::stepBack() {
  if (!steps_.empty()) steps_.pop_back();
}

std::vector<std::size_t> SequenceBuilder::edges() const {
  std::vector<std::size_t> edges;
  edges.reserve(steps_.size());
  for (const Step& step : steps_) edges.push_back(step.edge);
  return edges;
}

Word SequenceBuilder::letters() const {
  Word word;
  for (const Step& step : steps_) word.push_back(step.letter);
  return word;
}

std::optional<State> SequenceBuilder::standsAt() const {
  if (steps_.empty()) return std::nullopt;
  return derivation_->diagram.edges[steps_.back().edge].target;
}

std::string SequenceBuilder::walkText() const {
  return powersText(packed(letters()), derivation_->diagram.alphabet);
}

std::optional<std::string> SequenceBuilder::sequence() const {
  const Word word = letters();
  const Alphabet& names =
      derivation_->automaton ? derivation_->automaton->alphabet() : derivation_->set->names;
  for (auto loop = word.begin(); loop != word.end(); ++loop) {
    if (derivation_->diagram.edges[steps_[loop - word.begin()].edge].source != standsAt()) continue;
    return sequenceText(packed(Lasso{{word.begin(), loop}, {loop, word.end()}}), names);
  }
  return std::nullopt;
}

}  // namespace sadic
