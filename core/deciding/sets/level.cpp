#include "core/deciding/sets/level.hpp"

#include <algorithm>
#include <compare>

#include "core/automata/components.hpp"

namespace sadic {
namespace {

/// A strongly connected part. Its children are the parts that remain without its top priority.
struct NestedPart {
  std::uint32_t parent = noState;
  std::uint32_t outermost = noState;
  Priority top = 0;
  Priority lowered = 0;
  bool hasAcceptingCycle = false;
};

struct Nesting {
  Components outer;
  std::vector<NestedPart> parts;         ///< Parents come first.
  std::vector<std::uint32_t> partOf;     ///< For each entry, the innermost part that it is in.
  std::vector<std::uint32_t> outerPart;  ///< For each state.
};

Nesting nestingOf(const Level& level, Budget& budget) {
  const std::size_t n = level.size();
  const auto firstOf = [&level](State state) { return level.starts[std::size_t{state} * level.letters]; };
  Nesting nesting{.outer = Components(), .partOf = std::vector<std::uint32_t>(level.entries.size(), noState)};
  std::vector<std::uint32_t> current(n, noState);
  std::vector<std::uint32_t> partOfComponent;
  const auto remains = [&](State source, std::size_t entry) {
    return nesting.partOf[entry] == current[source] &&
           (current[source] == noState ? nesting.outerPart.empty()
                                       : level.entries[entry].priority < nesting.parts[current[source]].top);
  };
  for (bool mayNest = true; mayNest;) {
    if (level.entries.size() > 1000) budget.poll();
    Components components = componentsOf(
        n, [&](State p) { return firstOf(p + 1) - firstOf(p); },
        [&](State p, std::size_t k) {
          return remains(p, firstOf(p) + k) ? level.entries[firstOf(p) + k].target : noState;
        });
    partOfComponent.assign(components.count, noState);
    mayNest = false;
    for (State p = 0; p < n; ++p) {
      std::uint32_t& part = partOfComponent[components.of[p]];
      for (std::size_t e = firstOf(p); e < firstOf(p + 1); ++e) {
        const Level::Entry entry = level.entries[e];
        if (components.of[entry.target] != components.of[p] || !remains(p, e)) continue;
        if (part == noState) {
          part = static_cast<std::uint32_t>(nesting.parts.size());
          const std::uint32_t outermost = current[p] == noState ? part : nesting.parts[current[p]].outermost;
          nesting.parts.push_back({current[p], outermost, entry.priority});
        }
        mayNest = mayNest || nesting.parts[part].top != entry.priority;
        nesting.parts[part].top = std::max(nesting.parts[part].top, entry.priority);
        nesting.partOf[e] = part;
      }
    }
    for (State p = 0; p < n; ++p) current[p] = partOfComponent[components.of[p]];
    if (nesting.outerPart.empty()) {
      nesting.outerPart = current;
      nesting.outer = std::move(components);
    }
  }
  return nesting;
}

void lowerParts(std::vector<NestedPart>& parts) {
  for (std::size_t i = parts.size(); i-- > 0;) {
    NestedPart& part = parts[i];
    part.lowered += (part.lowered + part.top) % 2;
    part.hasAcceptingCycle = part.hasAcceptingCycle || isAccepting(part.top);
    if (part.parent == noState) continue;
    NestedPart& parent = parts[part.parent];
    parent.lowered = std::max(parent.lowered, part.lowered);
    parent.hasAcceptingCycle = parent.hasAcceptingCycle || part.hasAcceptingCycle;
  }
}

bool hasChoices(const Level& level) {
  return std::ranges::adjacent_find(level.starts, [](auto start, auto end) { return end - start > 1; }) !=
         level.starts.end();
}

/// Appends the rows of `state`, with their targets renamed.
void appendRenamed(Level& result, const Level& level, State state, const std::vector<State>& names) {
  for (Letter a = 0; a < level.letters; ++a) {
    for (const Level::Entry entry : level.row(state, a)) {
      if (names[entry.target] != noState) result.entries.push_back({names[entry.target], entry.priority});
    }
    keepBest(result.entries, result.starts.back());
    result.endRow();
  }
}

Level emptyLike(const Level& level) {
  Level result{.letters = level.letters};
  result.starts.reserve(level.starts.size());
  result.entries.reserve(level.entries.size());
  return result;
}

std::strong_ordering compareStates(const Level& level, State p, State q) {
  for (Letter a = 0; a < level.letters; ++a) {
    const auto x = level.row(p, a);
    const auto y = level.row(q, a);
    if (x.size() != y.size()) return x.size() <=> y.size();
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (x[i].target != y[i].target) return x[i].target <=> y[i].target;
      if (x[i].priority != y[i].priority) return x[i].priority <=> y[i].priority;
    }
  }
  return std::strong_ordering::equal;
}

}  // namespace

Level levelOf(const Automaton& automaton) {
  Level level{.letters = static_cast<std::uint32_t>(automaton.alphabet().size())};
  for (State state = 0; state < automaton.size(); ++state) {
    for (Letter a = 0; a < level.letters; ++a) {
      for (const Transition& t : automaton.from(state, a)) level.entries.push_back({t.target, t.priority});
      level.endRow();
    }
  }
  return level;
}

void keepBest(std::vector<Level::Entry>& entries, std::size_t first) {
  if (entries.size() <= first + 1) return;
  const auto begin = entries.begin() + static_cast<std::ptrdiff_t>(first);
  std::sort(begin, entries.end(), [](Level::Entry x, Level::Entry y) {
    return x.target != y.target ? x.target < y.target : merit(x.priority) > merit(y.priority);
  });
  const auto sameTarget = [](Level::Entry x, Level::Entry y) { return x.target == y.target; };
  entries.erase(std::unique(begin, entries.end(), sameTarget), entries.end());
}

// B judges a run by priorities taken from ever higher levels, so lowering them at every level needs care.
// Without choices it is safe: from some level on, the run stays in the part that holds its largest recurring
// priority, which keeps that priority. With choices, the best path may raise again what was lowered; there
// a component is changed only if its top falls, which happens finitely often.
std::vector<bool> lowerPriorities(Level& level, Budget& budget) {
  Nesting nesting = nestingOf(level, budget);
  lowerParts(nesting.parts);
  const bool choices = hasChoices(level);
  for (std::size_t e = 0; e < level.entries.size(); ++e) {
    Priority& priority = level.entries[e].priority;
    if (nesting.partOf[e] == noState) {
      priority = 0;
      continue;
    }
    const NestedPart& part = nesting.parts[nesting.partOf[e]];
    const NestedPart& outermost = nesting.parts[part.outermost];
    if (!choices || outermost.lowered < outermost.top) priority = priority == part.top ? part.lowered : 0;
  }
  std::vector<bool> good(nesting.outer.count);
  for (const State p : nesting.outer.members) {
    const std::uint32_t part = nesting.outerPart[p];
    const auto leadsToGood = [&](Level::Entry entry) -> bool { return good[nesting.outer.of[entry.target]]; };
    if ((part != noState && nesting.parts[part].hasAcceptingCycle) ||
        std::ranges::any_of(level.from(p), leadsToGood)) {
      good[nesting.outer.of[p]] = true;
    }
  }
  std::vector<bool> productive(level.size());
  for (State p = 0; p < productive.size(); ++p) productive[p] = good[nesting.outer.of[p]];
  return productive;
}

SimplifiedLevel simplified(Level level, Budget& budget) {
  const std::vector<bool> productive = lowerPriorities(level, budget);
  std::vector<State> classes(productive.size(), noState);
  std::vector<State> order;
  order.reserve(productive.size());
  for (State p = 0; p < productive.size(); ++p) {
    if (!productive[p]) continue;
    classes[p] = 0;
    order.push_back(p);
  }
  Level signatures = emptyLike(level);
  std::vector<State> representatives;
  std::vector<State> refined = classes;
  for (std::size_t before = 1; true; before = representatives.size()) {
    if (level.entries.size() > 1000) budget.poll();
    signatures.starts.resize(1);
    signatures.entries.clear();
    for (State p = 0; p < classes.size(); ++p) appendRenamed(signatures, level, p, classes);
    const auto precedes = [&](State p, State q) {
      return classes[p] != classes[q] ? classes[p] < classes[q] : std::is_lt(compareStates(signatures, p, q));
    };
    std::ranges::sort(order, precedes);
    representatives.clear();
    for (const State p : order) {
      if (representatives.empty() || precedes(representatives.back(), p)) representatives.push_back(p);
      refined[p] = static_cast<State>(representatives.size() - 1);
    }
    classes = refined;
    if (representatives.size() == before || representatives.size() == order.size()) break;
  }
  Level result = emptyLike(level);
  for (const State p : representatives) appendRenamed(result, level, p, classes);
  return {std::move(result), std::move(classes)};
}

Endings endingsOf(const Level& level, Budget& budget) {
  const Nesting nesting = nestingOf(level, budget);
  std::vector<LetterMask> letters(nesting.parts.size());
  bool isComplete = true;
  for (std::size_t row = 0; row + 1 < level.starts.size(); ++row) {
    isComplete = isComplete && level.starts[row] < level.starts[row + 1];
    for (std::size_t e = level.starts[row]; e < level.starts[row + 1]; ++e) {
      if (nesting.partOf[e] != noState) letters[nesting.partOf[e]] |= 1U << row % level.letters;
    }
  }
  Endings endings;
  if (!isComplete) endings.rejecting.push_back((1U << level.letters) - 1);
  for (std::size_t i = letters.size(); i-- > 0;) {
    const NestedPart& part = nesting.parts[i];
    if (part.parent != noState) letters[part.parent] |= letters[i];
    (isAccepting(part.top) ? endings.accepting : endings.rejecting).push_back(letters[i]);
  }
  return endings;
}

Level keepingLetters(const Level& level, LetterMask kept, Verdict verdict) {
  Level result = emptyLike(level);
  const auto sink = static_cast<State>(level.size());
  const bool hasSink = verdict == Verdict::Accept;
  for (State p = 0; p < sink + (hasSink ? 1 : 0); ++p) {
    for (Letter a = 0; a < level.letters; ++a) {
      if (p != sink && (kept >> a & 1) != 0) {
        result.entries.insert(result.entries.end(), level.row(p, a).begin(), level.row(p, a).end());
      } else if (hasSink) {
        result.entries.push_back({sink, 0});
      }
      result.endRow();
    }
  }
  return result;
}

SimplifiedLevel partFrom(const Level& level, State root) {
  SimplifiedLevel part{emptyLike(level), std::vector<State>(level.size(), noState)};
  std::vector<State> reached{root};
  part.states[root] = 0;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Level::Entry entry : level.from(reached[i])) {
      if (part.states[entry.target] != noState) continue;
      part.states[entry.target] = 0;
      reached.push_back(entry.target);
    }
  }
  std::ranges::sort(reached);
  for (State i = 0; i < reached.size(); ++i) part.states[reached[i]] = i;
  for (const State p : reached) appendRenamed(part.level, level, p, part.states);
  return part;
}

}  // namespace sadic
