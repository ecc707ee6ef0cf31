#include "core/formats/import/finite_automaton.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/limits.hpp"

namespace sadic {

void FiniteAutomatonBuilder::addState(MarkedAutomaton::Vertex state, bool isFinal) {
  if (automaton_.states.size() == fileLimits::states) {
    throw InputError("the file stands for more than the limit of " + counted(fileLimits::states, "state"));
  }
  state.marking = isFinal ? final_ : MarkedAutomaton::unmarked;
  automaton_.states.push_back(std::move(state));
  emptyEdges_.emplace_back();
}

void FiniteAutomatonBuilder::addEdge(std::uint32_t from, std::uint32_t to,
                                     const std::vector<std::string>& word) {
  if (word.empty()) return emptyEdges_[from].push_back(to);
  for (std::size_t i = 0; i + 1 < word.size(); ++i) {
    const auto between = static_cast<std::uint32_t>(automaton_.states.size());
    addState({.name = "w" + std::to_string(++statesInWords_)}, false);
    addArc({std::exchange(from, between), between, letters_(word[i])});
  }
  addArc({from, to, letters_(word.back())});
}

void FiniteAutomatonBuilder::addArc(const MarkedAutomaton::Arc& arc) {
  budget_.poll();
  if (automaton_.edges.size() == fileLimits::transitions) {
    throw InputError("the file stands for more than the limit of " +
                     counted(fileLimits::transitions, "transition"));
  }
  automaton_.edges.push_back(arc);
}

/// p gets the edges of every state that it reaches without reading, marked if the way there can meet a
/// final state.
void FiniteAutomatonBuilder::removeEmptyEdges() {
  std::vector<MarkedAutomaton::Arc> reading = automaton_.edges;
  std::ranges::sort(reading);
  const auto isFinal = [&](std::uint32_t state) { return automaton_.states[state].marking == final_; };
  for (std::uint32_t p = 0; p < emptyEdges_.size(); ++p) {
    if (emptyEdges_[p].empty()) continue;
    std::map<std::uint32_t, bool> meetsFinal{{p, isFinal(p)}};
    for (std::vector<std::uint32_t> pending{p}; !pending.empty();) {
      budget_.poll();
      const std::uint32_t q = pending.back();
      pending.pop_back();
      for (const std::uint32_t r : emptyEdges_[q]) {
        const bool meets = meetsFinal[q] || isFinal(r);
        const auto [entry, isNew] = meetsFinal.emplace(r, meets);
        if (isNew || (meets && !std::exchange(entry->second, true))) pending.push_back(r);
      }
    }
    for (const auto& [q, meets] : meetsFinal) {
      const MarkedAutomaton::Marking marking = meets && !isFinal(p) ? final_ : MarkedAutomaton::unmarked;
      for (const auto& arc : std::ranges::equal_range(reading, q, {}, &MarkedAutomaton::Arc::from)) {
        addArc({p, arc.to, arc.label, marking});
      }
    }
  }
}

MarkedAutomaton FiniteAutomatonBuilder::build() && {
  std::vector<std::string>& notes = automaton_.notes;
  notes.emplace_back("The final states are read as Büchi states: a run must meet them infinitely often.");
  if (statesInWords_ > 0)
    notes.push_back("Edges that read words were split, with " + counted(statesInWords_, "new state") + ".");
  if (std::ranges::any_of(emptyEdges_, [](const auto& targets) { return !targets.empty(); })) {
    notes.emplace_back("λ-edges were replaced by edges that read a letter.");
    removeEmptyEdges();
  }
  setLettersByName(automaton_, letters_.names());
  return std::move(automaton_);
}

}  // namespace sadic
