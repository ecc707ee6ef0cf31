#include "tests/core/automata/logic/meaning.hpp"

namespace sadic::test {
namespace {

/// A random formula, as text, as its truth at each position of a word, and as two formulas of MSO.
struct Temporal {
  char op;  ///< A digit, or one of ! X F G & | > = U R W.
  std::vector<Temporal> parts;

  static Temporal random(Random& random, std::size_t letters, int size) {
    if (size <= 1) return {static_cast<char>('0' + random.below(letters)), {}};
    if (size == 2 || random.percent(50))
      return {"!XXFG" [random.below(5)], { Temporal::random(random, letters, size - 1) }};
    const int left = static_cast<int>(random.between(1, size - 2));
    return {"&|>=UURW" [random.below(8)],
            { Temporal::random(random, letters, left), Temporal::random(random, letters, size - 1 - left) }};
  }

  std::string symbol() const { return op == '>' ? "->" : op == '=' ? "<->" : std::string(1, op); }

  std::string text() const {
    if (parts.size() < 2) return symbol() + (parts.empty() ? "" : parts[0].text());
    return "(" + parts[0].text() + " " + symbol() + " " + parts[1].text() + ")";
  }

  /// The usual one-step equation, of which U and F take the least solution, and G, R and W the greatest.
  bool step(bool a, bool b, bool later) const {
    switch (op) {
      case '!':
        return !a;
      case '&':
        return a && b;
      case '|':
        return a || b;
      case '>':
        return !a || b;
      case '=':
        return a == b;
      case 'F':
        return a || later;
      case 'G':
        return a && later;
      case 'R':
        return b && (a || later);
      default:
        return b || (a && later);
    }
  }

  std::vector<bool> truthOn(const Lasso& word) const {
    const std::size_t size = word.stem.size() + word.loop.size();
    std::vector<bool> truth(size, op == 'G' || op == 'R' || op == 'W');
    const std::vector<bool> a = parts.empty() ? truth : parts[0].truthOn(word);
    const std::vector<bool> b = parts.size() < 2 ? a : parts[1].truthOn(word);
    for (std::size_t round = 0; round < size * size; ++round) {
      const std::size_t i = round % size;
      const std::size_t next = positionAfter(i, word);
      truth[i] = parts.empty() ? word.at(i) == Letter(op - '0')
                 : op == 'X'   ? a[next]
                               : step(a[i], b[i], truth[next]);
    }
    return truth;
  }

  /// Says that the formula holds at `at`: with positions alone, or with a set for each fixed point.
  std::string mso(const std::string& at, bool withSets, int depth = 0) const {
    const auto part = [&](const Temporal& inner, const std::string& position) {
      return "(" + inner.mso(position, withSets, depth + 1) + ")";
    };
    if (parts.empty()) return "w[" + at + "] = " + op;
    if (op == '!') return "!" + part(parts[0], at);
    if (op == 'X') return part(parts[0], at + "+1");
    if (op < 'A' || op == '|') return part(parts[0], at) + symbol() + part(parts[1], at);
    const std::string x = "x" + std::to_string(depth);
    const std::string y = "y" + std::to_string(depth);
    const std::string a = part(parts[0], x);
    if (withSets) {
      const std::string set = "S" + std::to_string(depth);
      const std::string b = part(parts.back(), x);
      const std::string later = x + "+1 in " + set;
      const std::string step = op == 'F'   ? a + " | " + later
                               : op == 'G' ? a + " & " + later
                               : op == 'R' ? b + " & (" + a + " | " + later + ")"
                                           : b + " | " + a + " & " + later;
      if (op == 'F' || op == 'U') {
        return "forall " + set + ". (forall " + x + ". " + step + " -> " + x + " in " + set + ") -> " + at +
               " in " + set;
      }
      return "exists " + set + ". " + at + " in " + set + " & forall " + x + " in " + set + ". " + step;
    }
    const std::string ever = "(exists " + x + " >= " + at + ". ";
    const std::string always = "(forall " + x + " >= " + at + ". ";
    if (op == 'F' || op == 'G') return (op == 'F' ? ever : always) + a + ")";
    const std::string b = part(parts[1], x);
    const std::string earlier = y + ". " + at + " <= " + y + " & " + y + " < " + x;
    if (op == 'R') return always + b + " | exists " + earlier + " & " + part(parts[0], y) + ")";
    const std::string until = ever + b + " & forall " + earlier + " -> " + part(parts[0], y) + ")";
    return op == 'U' ? until : until + " | " + always + a + ")";
  }
};

template <class Write>
void expectTemporalMeaning(std::string_view language, std::uint64_t count, int largest, Write write) {
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    Random random(seed);
    const std::size_t letters = random.between(2, 3);
    const Temporal formula = Temporal::random(random, letters, static_cast<int>(random.between(3, largest)));
    expectMeaning(
        language, write(formula), letters, [&](const Lasso& w) -> bool { return formula.truthOn(w)[0]; },
        random);
  }
}

TEST(Ltl, RandomFormulasHaveTheirMeaning) {
  expectTemporalMeaning("ltl", 250, 12, [](const Temporal& formula) { return formula.text(); });
}

TEST(Mso, TemporalFormulasWrittenWithPositionsHaveTheirMeaning) {
  expectTemporalMeaning("mso", 200, 10, [](const Temporal& formula) { return formula.mso("0", false); });
}

TEST(Mso, TemporalFormulasWrittenWithSetsHaveTheirMeaning) {
  expectTemporalMeaning("mso", 150, 8, [](const Temporal& formula) { return formula.mso("0", true); });
}

}  // namespace
}  // namespace sadic::test
