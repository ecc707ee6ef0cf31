#pragma once

#include "core/base/interner.hpp"
#include "core/formats/diagram.hpp"
#include "core/formats/import/condition.hpp"
#include "core/formats/import/valuations.hpp"

namespace sadic {

/// An automaton as a file has it: any acceptance condition, over marks on states and edges.
struct MarkedAutomaton {
  /// The number of a sorted list of acceptance sets in `markings`.
  using Marking = std::uint32_t;
  static constexpr Marking unmarked = 0;

  struct Vertex {
    std::string name;
    std::optional<Point> position;
    bool initial = false;
    Marking marking = unmarked;
  };
  struct Arc {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t label;         ///< Its letters are `letters.ofLabel[label]`.
    Marking marking = unmarked;  ///< Besides the marks of `from`.
    auto operator<=>(const Arc&) const = default;
  };

  MarkedAutomaton() { markings.intern({}); }
  Marking markingOf(std::vector<std::uint32_t> sets);

  std::string title;
  std::vector<Vertex> states;
  std::vector<Arc> edges;
  LetterSets letters;
  Interner<std::uint32_t> markings;
  Condition condition = buchiCondition();
  bool calledParity = false;     ///< Inf(0) is parity as well as Büchi.
  bool calledEdgeBased = false;  ///< Tells the form of an automaton without marks.
  bool declaresLetters = true;
  std::vector<std::string> notes;
  std::vector<State> originals;  ///< Filled in by lowering, as in `Import`.
};

/// Numbers names 0, 1, 2, … in order of first appearance.
class NameNumbers {
 public:
  std::uint32_t operator()(std::string_view name) { return names_.intern(name).number; }
  std::size_t size() const { return names_.size(); }
  std::string name(std::size_t number) const { return {names_[number].begin(), names_[number].end()}; }
  std::vector<std::string> names() const;

 private:
  Interner<char> names_;
};

/// Makes label i stand for the letter `names[i]`, over an alphabet in natural order.
void setLettersByName(MarkedAutomaton& automaton, const std::vector<std::string>& names);

}  // namespace sadic
