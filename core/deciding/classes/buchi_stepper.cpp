#include <algorithm>
#include <cstring>

#include "core/automata/packed_matrix.hpp"
#include "core/base/bits.hpp"
#include "core/deciding/classes/table_stepper.hpp"

namespace sadic {
namespace {

template <class T>
void appendAsWords(std::vector<std::uint32_t>& out, const T* items, std::size_t count) {
  const std::size_t at = out.size();
  out.resize(at + count * sizeof(T) / sizeof(std::uint32_t));
  if (count > 0) std::memcpy(&out[at], items, count * sizeof(T));
}

/// A table is its numbers of states and of points, a packed matrix for each letter, and the set of states of
/// each point from 2 on.
class BuchiStepper final : public TableStepper {
 public:
  BuchiStepper(const Automaton& buchi, std::size_t mostSubsets, Budget& budget)
      : automaton_(buchi), mostSubsets_(mostSubsets), budget_(budget), letters_(buchi.alphabet().size()) {}

  PointNumber loadAutomaton() override {
    budget_.reserve(4 * letters_ * automaton_.size() * widthFor(automaton_.size()) * sizeof(PackedEntries));
    resize(automaton_.size(), 3);
    for (const Transition& t : automaton_.transitions()) {
      PackedEntries& entries = current_[rowAt(t.letter, t.source) + t.target / 64];
      setBit(&entries.reached, t.target % 64);
      if (isAccepting(t.priority)) setBit(&entries.accepting, t.target % 64);
    }
    for (const State state : automaton_.initial()) setBit(setOf(2), state);
    return 2;
  }

  void load(std::span<const std::uint32_t> table) override {
    resize(table[0], table[1]);
    const std::size_t matrixWords = current_.size() * sizeof(PackedEntries) / sizeof(std::uint32_t);
    if (states_ == 0) return;
    std::memcpy(static_cast<void*>(current_.data()), &table[2], matrixWords * sizeof(std::uint32_t));
    std::memcpy(sets_.data() + 2 * width_, table.data() + 2 + matrixWords,
                table.subspan(2 + matrixWords).size_bytes());
  }

  PointNumber move(PointNumber point, Letter letter) override {
    if (point <= acceptingPoint) return point;
    const auto moved = static_cast<PointNumber>(sets_.size() / width_);
    sets_.resize(sets_.size() + width_);
    forEachBit(setOf(point), width_, [&](State state) {
      for (std::size_t w = 0; w < width_; ++w) setOf(moved)[w] |= current_[rowAt(letter, state) + w].reached;
    });
    return moved;
  }

  void emitTable(std::optional<Letter> i, std::span<PointNumber> points,
                 std::vector<std::uint32_t>& out) override {
    compose(i);
    keepReachable(points);
    closeOverPaths();
    keepProductive();
    findUniversalStates();
    settlePoints(points);
    keepReachable(points);
    writeTable(points, out);
  }

 private:
  std::size_t rowAt(Letter letter, State state) const { return (letter * states_ + state) * width_; }
  std::uint64_t* setOf(PointNumber point) { return &sets_[point * width_]; }

  void resize(std::size_t states, std::size_t points) {
    states_ = states;
    width_ = widthFor(states);
    current_.assign(letters_ * states_ * width_, {});
    sets_.assign(points * width_, 0);
  }

  void pollIfLarge() {
    if (width_ > 2) budget_.poll();
  }

  void compose(std::optional<Letter> i) {
    composed_ = current_;
    kept_.assign(width_, ~std::uint64_t{0});
    constexpr std::size_t rowsAtOnce = 64;
    for (Letter j = 0; i && j < letters_; ++j) {
      for (State state = 0; j != *i && state < states_; state += rowsAtOnce) {
        pollIfLarge();
        const std::span rows(&current_[rowAt(j, state)], std::min(rowsAtOnce, states_ - state) * width_);
        multiplyPacked(rows, &current_[rowAt(*i, 0)], width_, &composed_[rowAt(j, state)], instructions_);
      }
    }
  }

  /// Narrows `kept_` to what the points reach through it.
  void keepReachable(std::span<const PointNumber> points) {
    seen_.assign(width_, 0);
    members_.clear();
    const auto meet = [&](std::uint64_t bits, std::size_t w) {
      forEachBit(bits & kept_[w] & ~seen_[w], w, [&](State state) { members_.push_back(state); });
      seen_[w] |= bits & kept_[w];
    };
    for (const PointNumber point : points) {
      for (std::size_t w = 0; w < width_; ++w) meet(setOf(point)[w], w);
    }
    for (std::size_t next = 0; next < members_.size();) {
      const State state = members_[next++];
      for (Letter a = 0; a < letters_; ++a) {
        for (std::size_t w = 0; w < width_; ++w) meet(composed_[rowAt(a, state) + w].reached, w);
      }
    }
    kept_ = seen_;
  }

  /// Warshall's algorithm: `paths_` gets the states that each member reaches, itself included.
  void closeOverPaths() {
    paths_.assign(states_ * width_, 0);
    for (const State state : members_) {
      setBit(&paths_[state * width_], state);
      for (Letter a = 0; a < letters_; ++a) {
        for (std::size_t w = 0; w < width_; ++w)
          paths_[state * width_ + w] |= composed_[rowAt(a, state) + w].reached;
      }
    }
    for (const State via : members_) {
      pollIfLarge();
      for (const State state : members_) {
        const std::uint64_t mask = hasBit(&paths_[state * width_], via) ? ~std::uint64_t{0} : 0;
        for (std::size_t w = 0; w < width_; ++w)
          paths_[state * width_ + w] |= paths_[via * width_ + w] & mask;
      }
    }
  }

  /// Also makes each edge between components accepting, which changes no verdict and makes tables alike.
  void keepProductive() {
    seen_.assign(width_, 0);
    for (const State state : members_) {
      pollIfLarge();
      scratch_.assign(width_, 0);
      forEachBit(&paths_[state * width_], width_, [&](State other) {
        if (hasBit(&paths_[other * width_], state)) setBit(scratch_.data(), other);
      });
      for (Letter a = 0; a < letters_; ++a) {
        for (std::size_t w = 0; w < width_; ++w) {
          PackedEntries& entries = composed_[rowAt(a, state) + w];
          if ((entries.accepting & scratch_[w]) != 0) setBit(seen_.data(), state);
          entries.accepting |= entries.reached & ~scratch_[w];
        }
      }
    }
    std::ranges::fill(kept_, 0);
    for (const State state : members_) {
      if (meets(&paths_[state * width_], seen_)) setBit(kept_.data(), state);
    }
  }

  bool meets(const std::uint64_t* bits, const Bits& other) const {
    return haveCommonBit(bits, other.data(), width_);
  }

  /// The greatest set in which each state has, for each letter, an accepting edge into the set.
  void findUniversalStates() {
    universal_ = kept_;
    for (bool shrunk = true; shrunk;) {
      pollIfLarge();
      shrunk = false;
      forEachBit(universal_.data(), width_, [&](State state) {
        for (Letter a = 0; a < letters_; ++a) {
          std::uint64_t staying = 0;
          for (std::size_t w = 0; w < width_; ++w)
            staying |= composed_[rowAt(a, state) + w].accepting & universal_[w];
          if (staying != 0) continue;
          clearBit(universal_.data(), state);
          shrunk = true;
        }
      });
    }
  }

  /// Whether a short search shows that every word has a run on accepting edges alone from one of those
  /// states. It passes over a set that contains one already met.
  bool survivesEveryWord(const std::uint64_t* states) {
    if (meets(states, universal_)) return true;
    subsets_.assign(states, states + width_);
    for (order_.assign(1, 0); !order_.empty();) {
      const std::size_t at = order_.back();
      order_.pop_back();
      for (Letter a = 0; a < letters_; ++a) {
        scratch_.assign(width_, 0);
        forEachBit(&subsets_[at], width_, [&](State state) {
          for (std::size_t w = 0; w < width_; ++w)
            scratch_[w] |= composed_[rowAt(a, state) + w].accepting & kept_[w];
        });
        if (!meets(scratch_.data(), kept_)) return false;
        if (meets(scratch_.data(), universal_) || containsKnownSubset(scratch_)) continue;
        if (subsets_.size() >= mostSubsets_ * width_) return false;
        order_.push_back(subsets_.size());
        subsets_.insert(subsets_.end(), scratch_.begin(), scratch_.end());
      }
    }
    return true;
  }

  bool containsKnownSubset(const Bits& states) const {
    for (std::size_t at = 0; at < subsets_.size(); at += width_) {
      if (hasAllBits(states.data(), &subsets_[at], width_)) return true;
    }
    return false;
  }

  void settlePoints(std::span<PointNumber> points) {
    for (PointNumber& point : points) {
      if (point <= acceptingPoint) continue;
      if (!meets(setOf(point), kept_)) {
        point = rejectingPoint;
      } else if (survivesEveryWord(setOf(point))) {
        point = acceptingPoint;
      }
    }
  }

  /// Numbers the kept states in their old order. States with equal rows get one number, as do universal ones.
  void numberStates() {
    numbers_.resize(states_);
    members_.clear();
    const auto actAlike = [&](State x, State y) {
      if (hasBit(universal_.data(), x) && hasBit(universal_.data(), y)) return true;
      for (Letter a = 0; a < letters_; ++a) {
        for (std::size_t w = 0; w < width_; ++w) {
          const PackedEntries p = composed_[rowAt(a, x) + w];
          const PackedEntries q = composed_[rowAt(a, y) + w];
          if ((((p.reached ^ q.reached) | (p.accepting ^ q.accepting)) & kept_[w]) != 0) return false;
        }
      }
      return true;
    };
    forEachBit(kept_.data(), width_, [&](State state) {
      pollIfLarge();
      numbers_[state] = std::ranges::find_if(members_, [&](State other) { return actAlike(state, other); }) -
                        members_.begin();
      if (numbers_[state] == members_.size()) members_.push_back(state);
    });
  }

  void writeTable(std::span<PointNumber> points, std::vector<std::uint32_t>& out) {
    numberStates();
    const std::size_t size = members_.size();
    const std::size_t width = widthFor(size);
    result_.assign(letters_ * size * width, {});
    for (std::size_t row = 0; row < letters_ * size; ++row) {
      const State state = members_[row % size];
      const PackedEntries* old = &composed_[rowAt(row / size, state)];
      const auto add = [&](State target, bool accepting) {
        PackedEntries& entries = result_[row * width + numbers_[target] / 64];
        setBit(&entries.reached, numbers_[target] % 64);
        if (accepting) setBit(&entries.accepting, numbers_[target] % 64);
      };
      std::uint64_t toUniversal = 0;
      for (std::size_t w = 0; w < width_; ++w) toUniversal |= old[w].reached & universal_[w];
      for (std::size_t w = 0; w < width_; ++w) {
        // Beside an edge to a universal state, no other edge matters.
        forEachBit(old[w].reached & (toUniversal != 0 ? universal_[w] : kept_[w]), w, [&](State target) {
          add(target, toUniversal != 0 || hasBit(&old[w].accepting, target % 64));
        });
      }
    }
    const std::size_t header = out.size();
    out.insert(out.end(), {static_cast<std::uint32_t>(size), 2});
    appendAsWords(out, result_.data(), result_.size());
    out[header + 1] += writePoints(points, width, out);
  }

  /// Writes the distinct sets in increasing order, and returns their number.
  std::uint32_t writePoints(std::span<PointNumber> points, std::size_t width,
                            std::vector<std::uint32_t>& out) {
    subsets_.assign(points.size() * width, 0);
    order_.clear();
    for (std::uint32_t p = 0; p < points.size(); ++p) {
      if (points[p] <= acceptingPoint) continue;
      order_.push_back(p);
      for (std::size_t w = 0; w < width_; ++w) {
        forEachBit(setOf(points[p])[w] & kept_[w], w,
                   [&](State state) { setBit(&subsets_[p * width], numbers_[state]); });
      }
    }
    const auto renamed = [&](std::uint32_t p) { return std::span(&subsets_[p * width], width); };
    std::ranges::sort(order_, std::ranges::lexicographical_compare, renamed);
    std::uint32_t distinct = 0;
    for (std::size_t k = 0; k < order_.size(); ++k) {
      if (k == 0 || !std::ranges::equal(renamed(order_[k]), renamed(order_[k - 1]))) {
        appendAsWords(out, renamed(order_[k]).data(), width);
        ++distinct;
      }
      points[order_[k]] = distinct + 1;
    }
    return distinct;
  }

  const Automaton& automaton_;
  std::size_t mostSubsets_;
  Budget& budget_;
  std::size_t letters_;
  Instructions instructions_ = bestInstructions();
  std::size_t states_ = 0;
  std::size_t width_ = 1;
  std::vector<PackedEntries> current_;
  std::vector<PackedEntries> composed_;
  std::vector<PackedEntries> result_;
  Bits sets_;
  Bits kept_;
  Bits universal_;
  Bits paths_;
  Bits seen_;
  Bits scratch_;
  Bits subsets_;
  std::vector<State> members_;
  std::vector<State> numbers_;
  std::vector<std::uint32_t> order_;
};

}  // namespace

std::unique_ptr<TableStepper> buchiStepper(const Automaton& buchi, std::size_t mostSubsets, Budget& budget) {
  return std::make_unique<BuchiStepper>(buchi, mostSubsets, budget);
}

}  // namespace sadic
