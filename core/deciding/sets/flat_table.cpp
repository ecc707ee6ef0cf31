#include "core/deciding/sets/flat_table.hpp"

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

Nesting nestingOf(const FlatTable& table, Budget& budget) {
  const std::size_t n = table.size();
  const auto firstOf = [&table](State state) { return table.starts[std::size_t{state} * table.letters]; };
  Nesting nesting{.outer = Components(), .partOf = std::vector<std::uint32_t>(table.entries.size(), noState)};
  std::vector<std::uint32_t> current(n, noState);
  std::vector<std::uint32_t> partOfComponent;
  const auto remains = [&](State source, std::size_t entry) {
    return nesting.partOf[entry] == current[source] &&
           (current[source] == noState ? nesting.outerPart.empty()
                                       : table.entries[entry].priority < nesting.parts[current[source]].top);
  };
  for (bool mayNest = true; mayNest;) {
    if (table.entries.size() > 1000) budget.poll();
    Components components = componentsOf(
        n, [&](State p) { return firstOf(p + 1) - firstOf(p); },
        [&](State p, std::size_t k) {
          return remains(p, firstOf(p) + k) ? table.entries[firstOf(p) + k].target : noState;
        });
    partOfComponent.assign(components.count, noState);
    mayNest = false;
    for (State p = 0; p < n; ++p) {
      std::uint32_t& part = partOfComponent[components.of[p]];
      for (std::size_t e = firstOf(p); e < firstOf(p + 1); ++e) {
        const FlatTable::Entry entry = table.entries[e];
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

bool hasChoices(const FlatTable& table) {
  return std::ranges::adjacent_find(table.starts, [](auto start, auto end) { return end - start > 1; }) !=
         table.starts.end();
}

/// Appends the rows of `state`, with their targets renamed.
void appendRenamed(FlatTable& result, const FlatTable& table, State state, const std::vector<State>& names) {
  for (Letter a = 0; a < table.letters; ++a) {
    for (const FlatTable::Entry entry : table.row(state, a)) {
      if (names[entry.target] != noState) result.entries.push_back({names[entry.target], entry.priority});
    }
    keepBest(result.entries, result.starts.back());
    result.endRow();
  }
}

FlatTable emptyLike(const FlatTable& table) {
  FlatTable result{.letters = table.letters};
  result.starts.reserve(table.starts.size());
  result.entries.reserve(table.entries.size());
  return result;
}

std::strong_ordering compareStates(const FlatTable& table, State p, State q) {
  for (Letter a = 0; a < table.letters; ++a) {
    const auto x = table.row(p, a);
    const auto y = table.row(q, a);
    if (x.size() != y.size()) return x.size() <=> y.size();
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (x[i].target != y[i].target) return x[i].target <=> y[i].target;
      if (x[i].priority != y[i].priority) return x[i].priority <=> y[i].priority;
    }
  }
  return std::strong_ordering::equal;
}

}  // namespace

FlatTable flatTableOf(const Automaton& automaton) {
  FlatTable table{.letters = static_cast<std::uint32_t>(automaton.alphabet().size())};
  for (State state = 0; state < automaton.size(); ++state) {
    for (Letter a = 0; a < table.letters; ++a) {
      for (const Transition& t : automaton.from(state, a)) table.entries.push_back({t.target, t.priority});
      table.endRow();
    }
  }
  return table;
}

void keepBest(std::vector<FlatTable::Entry>& entries, std::size_t first) {
  if (entries.size() <= first + 1) return;
  const auto begin = entries.begin() + static_cast<std::ptrdiff_t>(first);
  std::sort(begin, entries.end(), [](FlatTable::Entry x, FlatTable::Entry y) {
    return x.target != y.target ? x.target < y.target : merit(x.priority) > merit(y.priority);
  });
  const auto sameTarget = [](FlatTable::Entry x, FlatTable::Entry y) { return x.target == y.target; };
  entries.erase(std::unique(begin, entries.end(), sameTarget), entries.end());
}

// B judges a run by priorities taken from one table after another, so lowering them in each needs care.
// Without choices it is safe: from some table on, the run stays in the part that holds its largest recurring
// priority, which keeps that priority. With choices, the best path may raise again what was lowered; there
// a component is changed only if its top falls, which happens finitely often.
std::vector<bool> lowerPriorities(FlatTable& table, Budget& budget) {
  Nesting nesting = nestingOf(table, budget);
  lowerParts(nesting.parts);
  const bool choices = hasChoices(table);
  for (std::size_t e = 0; e < table.entries.size(); ++e) {
    Priority& priority = table.entries[e].priority;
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
    const auto leadsToGood = [&](FlatTable::Entry entry) -> bool {
      return good[nesting.outer.of[entry.target]];
    };
    if ((part != noState && nesting.parts[part].hasAcceptingCycle) ||
        std::ranges::any_of(table.from(p), leadsToGood)) {
      good[nesting.outer.of[p]] = true;
    }
  }
  std::vector<bool> productive(table.size());
  for (State p = 0; p < productive.size(); ++p) productive[p] = good[nesting.outer.of[p]];
  return productive;
}

SimplifiedTable simplified(FlatTable table, Budget& budget) {
  const std::vector<bool> productive = lowerPriorities(table, budget);
  std::vector<State> classes(productive.size(), noState);
  std::vector<State> order;
  order.reserve(productive.size());
  for (State p = 0; p < productive.size(); ++p) {
    if (!productive[p]) continue;
    classes[p] = 0;
    order.push_back(p);
  }
  FlatTable signatures = emptyLike(table);
  std::vector<State> representatives;
  std::vector<State> refined = classes;
  for (std::size_t before = 1; true; before = representatives.size()) {
    if (table.entries.size() > 1000) budget.poll();
    signatures.starts.resize(1);
    signatures.entries.clear();
    for (State p = 0; p < classes.size(); ++p) appendRenamed(signatures, table, p, classes);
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
  FlatTable result = emptyLike(table);
  for (const State p : representatives) appendRenamed(result, table, p, classes);
  return {std::move(result), std::move(classes)};
}

Endings endingsOf(const FlatTable& table, Budget& budget) {
  const Nesting nesting = nestingOf(table, budget);
  std::vector<LetterMask> letters(nesting.parts.size());
  bool isComplete = true;
  for (std::size_t row = 0; row + 1 < table.starts.size(); ++row) {
    isComplete = isComplete && table.starts[row] < table.starts[row + 1];
    for (std::size_t e = table.starts[row]; e < table.starts[row + 1]; ++e) {
      if (nesting.partOf[e] != noState) letters[nesting.partOf[e]] |= 1U << row % table.letters;
    }
  }
  Endings endings;
  if (!isComplete) endings.rejecting.push_back((1U << table.letters) - 1);
  for (std::size_t i = letters.size(); i-- > 0;) {
    const NestedPart& part = nesting.parts[i];
    if (part.parent != noState) letters[part.parent] |= letters[i];
    (isAccepting(part.top) ? endings.accepting : endings.rejecting).push_back(letters[i]);
  }
  return endings;
}

FlatTable keepingLetters(const FlatTable& table, LetterMask kept, Verdict verdict) {
  FlatTable result = emptyLike(table);
  const auto sink = static_cast<State>(table.size());
  const bool hasSink = verdict == Verdict::Accept;
  for (State p = 0; p < sink + (hasSink ? 1 : 0); ++p) {
    for (Letter a = 0; a < table.letters; ++a) {
      if (p != sink && (kept >> a & 1) != 0) {
        result.entries.insert(result.entries.end(), table.row(p, a).begin(), table.row(p, a).end());
      } else if (hasSink) {
        result.entries.push_back({sink, 0});
      }
      result.endRow();
    }
  }
  return result;
}

SimplifiedTable partFrom(const FlatTable& table, State root) {
  SimplifiedTable part{emptyLike(table), std::vector<State>(table.size(), noState)};
  std::vector<State> reached{root};
  part.states[root] = 0;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const FlatTable::Entry entry : table.from(reached[i])) {
      if (part.states[entry.target] != noState) continue;
      part.states[entry.target] = 0;
      reached.push_back(entry.target);
    }
  }
  std::ranges::sort(reached);
  for (State i = 0; i < reached.size(); ++i) part.states[reached[i]] = i;
  for (const State p : reached) appendRenamed(part.table, table, p, part.states);
  return part;
}

}  // namespace sadic
