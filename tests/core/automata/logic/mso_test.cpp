#include <array>

#include "tests/core/automata/logic/meaning.hpp"

namespace sadic::test {
namespace {

/// A word, and the values of the variables that are bound so far.
struct MsoAssignment {
  Lasso word;
  std::vector<std::size_t> positions;
};

template <class T>
struct Phrase {
  std::string text;
  std::function<T(MsoAssignment&)> value;
};

/// Random first-order sentences with every kind of atom.
class SentenceMaker {
 public:
  explicit SentenceMaker(Random& random) : random_(random) {}

  /// "Infinitely often", with a property of one position that may look back as well as ahead.
  Phrase<bool> recurrence(int size) {
    const Phrase<bool> property = formula(1, size);
    return {"forall z. exists x0 > z. " + property.text, [=](MsoAssignment& v) {
              constexpr std::size_t far = 30;
              MsoAssignment even{v.word, {far}};
              MsoAssignment odd{v.word, {far + 1}};
              return property.value(even) || property.value(odd);
            }};
  }

  Phrase<bool> formula(std::size_t bound, int size) {
    if (size <= 1) return atom(bound);
    if (bound == 0 || (bound < 3 && random_.percent(45))) return quantified(bound, size);
    const Phrase<bool> a = formula(bound, size / 2);
    const Phrase<bool> b = formula(bound, size / 2);
    const auto joinedBy = [&](const char* symbol, unsigned table) -> Phrase<bool> {
      return {"((" + a.text + ")" + symbol + "(" + b.text + "))",
              [=](MsoAssignment& v) { return (table >> (2 * int{a.value(v)} + int{b.value(v)}) & 1) != 0; }};
    };
    return std::array{joinedBy("∧", 0b1000), joinedBy("|", 0b1110), joinedBy("→", 0b1011),
                      joinedBy("<->", 0b1001), joinedBy("& ¬", 0b0100)}[random_.below(5)];
  }

 private:
  /// With loops of at most 2 letters and residues mod 2, everything has period 2, and offsets are at most 2.
  /// So, as in an Ehrenfeucht game, a quantifier need look only so far beyond the positions before it.
  Phrase<bool> quantified(std::size_t bound, int size) {
    const bool exists = random_.percent(50);
    const Phrase<bool> body = formula(bound + 1, size - 1);
    return {(exists ? "∃x" : "forall x") + std::to_string(bound) + ". " + body.text, [=](MsoAssignment& v) {
              std::size_t end = 4;
              for (const std::size_t position : v.positions) end = std::max(end, position);
              end += std::size_t{20} >> bound;
              bool found = false;
              for (v.positions.push_back(0); !found && v.positions.back() <= end; ++v.positions.back()) {
                found = body.value(v) == exists;
              }
              v.positions.pop_back();
              return found == exists;
            }};
  }

  Phrase<std::size_t> term(std::size_t bound) {
    const std::size_t offset = random_.below(3);
    if (random_.percent(15)) return {std::to_string(offset), [=](MsoAssignment&) { return offset; }};
    const std::size_t x = random_.below(bound);
    return {"x" + std::to_string(x) + "+" + std::to_string(offset),
            [=](MsoAssignment& v) { return v.positions[x] + offset; }};
  }

  Phrase<std::size_t> side(std::size_t bound, std::uint32_t kind, bool mayBeConstant) {
    Phrase<std::size_t> t = term(bound);
    const std::size_t constant = random_.below(2);
    if (kind == 0) return t;
    if (mayBeConstant && random_.percent(60))
      return {std::to_string(constant), [=](MsoAssignment&) { return constant; }};
    if (kind == 1) return {"(" + t.text + ") % 2", [=](MsoAssignment& v) { return t.value(v) % 2; }};
    return {"w[" + t.text + "]", [=](MsoAssignment& v) { return v.word.at(t.value(v)); }};
  }

  Phrase<bool> atom(std::size_t bound) {
    const std::uint32_t kind = std::array{0U, 0U, 1U, 2U, 2U, 2U}[random_.below(6)];
    Phrase<std::size_t> a = side(bound, kind, false);
    Phrase<std::size_t> b = side(bound, kind, true);
    if (random_.percent(30)) std::swap(a, b);
    // The bits of an index say whether it holds for less, equal and greater.
    constexpr std::array symbols{"", "<", "=", "<=", ">", "!=", ">="};
    const unsigned relation = kind == 2 ? std::array{2U, 5U}[random_.below(2)] : random_.between(1, 6);
    return {a.text + " " + symbols[relation] + " " + b.text, [=](MsoAssignment& v) {
              const std::size_t x = a.value(v);
              const std::size_t y = b.value(v);
              return (relation & (x < y ? 1 : x == y ? 2 : 4)) != 0;
            }};
  }

  Random& random_;
};

TEST(Mso, RandomSentencesHaveTheirMeaning) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const int size = static_cast<int>(random.between(2, 7));
    SentenceMaker maker(random);
    const Phrase<bool> sentence = seed % 3 == 0 ? maker.recurrence(size) : maker.formula(0, size);
    const auto holds = [&](const Lasso& word) {
      MsoAssignment valuation{word, {}};
      return sentence.value(valuation);
    };
    expectMeaning("mso", sentence.text, 2, holds, random, 2);
  }
}

}  // namespace
}  // namespace sadic::test
