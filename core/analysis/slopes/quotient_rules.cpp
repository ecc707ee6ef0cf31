#include "core/analysis/slopes/quotient_rules.hpp"

#include <algorithm>
#include <map>

namespace sadic {
namespace {

/// Shortens the loop, and then the stem, of an eventually periodic sequence.
template <class T>
void shortenPeriodic(std::vector<T>& stem, std::vector<T>& loop) {
  std::ptrdiff_t period = 1;
  while (std::ssize(loop) % period != 0 || !std::equal(loop.begin() + period, loop.end(), loop.begin()))
    ++period;
  loop.resize(period);
  for (; !stem.empty() && stem.back() == loop.back(); stem.pop_back()) {
    std::rotate(loop.begin(), loop.end() - 1, loop.end());
  }
}

// The quotient a is the indices i^(a−1) j, where j ≠ i starts the next run.
class RuleFinder {
 public:
  static constexpr std::size_t rejecting = SIZE_MAX;
  static constexpr std::size_t accepting = SIZE_MAX - 1;
  static constexpr std::size_t failed = SIZE_MAX - 2;

  RuleFinder(const ShadingGraph& graph, std::size_t mostRules, Budget& budget)
      : graph_(graph), mostRules_(mostRules), budget_(budget) {}

  /// Rules are numbered as they are finished, so after those that they lead to.
  std::size_t ruleAt(State node, Letter index, std::size_t depth) {
    if (!graph_.isOpen(node)) return graph_.shades[node] == Accepted ? accepting : rejecting;
    const auto [known, isNew] = ruleOfNode_.try_emplace({node, index}, failed);
    if (!isNew || depth >= mostRules_) return known->second;
    Targets targets;
    const auto step = [&](std::vector<std::size_t>& into) {
      budget_.poll();
      into.push_back(ruleAt(graph_.next[node][1 - index], 1 - index, depth + 1));
      node = graph_.next[node][index];
      return into.back() != failed;
    };
    while (graph_.isOpen(node) && graph_.periods[node][index] == 0) {
      if (!step(targets.first)) return failed;
    }
    for (std::size_t left = graph_.isOpen(node) ? graph_.periods[node][index] : 1; left > 0; --left) {
      if (!step(targets.second)) return failed;
    }
    shortenPeriodic(targets.first, targets.second);
    const std::size_t rule = numbers_.try_emplace(std::move(targets), numbers_.size()).first->second;
    return known->second = rule < mostRules_ ? rule : failed;
  }

  QuotientRules rules() const {
    const std::size_t last = numbers_.size() - 1;
    QuotientRules result;
    result.rules.resize(numbers_.size());
    for (const auto& [targets, number] : numbers_) {
      std::vector<std::size_t> all = targets.first;
      all.insert(all.end(), targets.second.begin(), targets.second.end());
      std::vector<std::size_t> seen{rejecting};
      for (const std::size_t target : all) {
        if (std::ranges::find(seen, target) != seen.end()) continue;
        seen.push_back(target);
        QuotientRules::Branch branch;
        for (const std::size_t other : targets.first) branch.quotients.stem.push_back(other == target);
        for (const std::size_t other : targets.second) branch.quotients.loop.push_back(other == target);
        shortenPeriodic(branch.quotients.stem, branch.quotients.loop);
        if (target != accepting) branch.next = last - target;
        result.rules[last - number].push_back(std::move(branch));
      }
    }
    return result;
  }

 private:
  /// What follows the quotients 1, 2, …: a stem and a loop.
  using Targets = std::pair<std::vector<std::size_t>, std::vector<std::size_t>>;

  const ShadingGraph& graph_;
  std::size_t mostRules_;
  Budget& budget_;
  std::map<std::pair<State, Letter>, std::size_t> ruleOfNode_;
  std::map<Targets, std::size_t> numbers_;
};

bool addClauses(const QuotientRules& rules, std::size_t rule, QuotientClause& start, std::size_t most,
                std::vector<QuotientClause>& clauses) {
  for (const QuotientRules::Branch& branch : rules.rules[rule]) {
    start.push_back(branch.quotients);
    if (!branch.next) clauses.push_back(start);
    if (clauses.size() > most || (branch.next && !addClauses(rules, *branch.next, start, most, clauses)))
      return false;
    start.pop_back();
  }
  return true;
}

}  // namespace

QuotientSet quotientSetOf(std::vector<bool> stem, std::vector<bool> loop) {
  shortenPeriodic(stem, loop);
  return {std::move(stem), std::move(loop)};
}

bool QuotientSet::contains(const Integer& quotient) const {
  if (quotient <= stem.size()) return stem[quotient.get_ui() - 1];
  return loop[Integer((quotient - 1 - stem.size()) % loop.size()).get_ui()];
}

std::optional<QuotientRules> quotientRulesOf(const ShadingGraph& graph, std::size_t mostRules,
                                             Budget& budget) {
  RuleFinder finder(graph, mostRules, budget);
  if (finder.ruleAt(0, 0, 0) >= RuleFinder::failed) return std::nullopt;
  return finder.rules();
}

std::optional<std::vector<QuotientClause>> clausesOf(const QuotientRules& rules, std::size_t most) {
  std::vector<QuotientClause> clauses;
  QuotientClause start;
  if (!addClauses(rules, 0, start, most, clauses)) return std::nullopt;
  return clauses;
}

}  // namespace sadic
