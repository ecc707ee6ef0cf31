#include "core/questions/named_tower.hpp"

#include <algorithm>
#include <numeric>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/deciding/sets/properties.hpp"

namespace sadic {
namespace {

/// A substitution that the user has named, and the letters that it is on.
struct NamedSubstitution {
  PackedSubstitution substitution;
  std::string name;
  Alphabet letters;
};

using NamedSubstitutions = std::vector<NamedSubstitution>;

/// The limit of stem(loop^n(top)), where loop(top) starts with `top`.
struct NamedLimit {
  NamedSubstitutions stem;
  NamedSubstitutions loop;
  Word top;

  const NamedSubstitution& at(std::size_t n) const {
    return n < stem.size() ? stem[n] : loop[(n - stem.size()) % loop.size()];
  }
};

/// Small powers are written out, so that the tower shows each term.
void appendNamed(NamedSubstitutions& list, const SubstitutionSet& set, const PackedWord& powers,
                 std::size_t smallPower) {
  const Alphabet names = set.displayNames();
  for (const LetterPower& power : powers) {
    const Substitution& sigma = set.substitutions[power.letter];
    const std::string& name = names.name(power.letter);
    if (const auto whole = power.count > smallPower ? packedPower(sigma, power.count) : std::nullopt) {
      list.push_back({*whole, name + "^" + abbreviated(power.count), set.alphabet});
    } else {
      list.insert(list.end(), power.count.get_ui(), NamedSubstitution{packed(sigma), name, set.alphabet});
    }
  }
}

/// A product of finite congenial words has no top that grows, so only its stem is named.
NamedLimit namedLimitOf(const SequenceChoice& chosen, const SequenceReport& report) {
  constexpr std::size_t smallPower = 8;
  const DirectedWord& word = *report.word;
  NamedLimit limit;
  appendNamed(limit.stem, chosen.set, chosen.sequence.stem, smallPower);
  if (!word.infinite) return limit;
  limit.top = word.lead;
  limit.top.push_back(word.infinite->seed);
  std::size_t period = 1;
  for (const ExpansionReport& row : report.expansions) {
    if (std::ranges::count(limit.top, row.expansion.seed) > 0)
      period = std::lcm(period, row.expansion.period);
  }
  for (std::size_t pass = 0; pass < period; ++pass)
    appendNamed(limit.loop, chosen.set, chosen.sequence.loop, smallPower);
  return limit;
}

/// An eventually periodic limit is not built by σ, so it has no names.
NamedLimit namedLimitOf(const MorphicChoice& chosen) {
  const MorphicSystem& system = chosen.system;
  NamedLimit limit;
  if (chosen.limit.shape != Limit::Shape::FixedPoint) return limit;
  const NamedSubstitution sigma{packed(system.sigma), "σ", system.letters};
  if (system.pi != identitySubstitution(system.letters.size()))
    limit.stem.push_back({packed(system.pi), "π", system.letters});
  limit.stem.insert(limit.stem.end(), chosen.limit.prefix.empty() ? 0 : chosen.limit.depth, sigma);
  limit.loop.push_back(sigma);
  limit.top = chosen.limit.prefix;
  limit.top.push_back(chosen.limit.cycle.front());
  return limit;
}

/// How many substitutions, in whole passes through the loop, make the top at least that long.
std::size_t heightCovering(const NamedLimit& limit, std::size_t letters, const Integer& length,
                           Budget& budget) {
  constexpr std::size_t highest = 100'000;
  std::vector<Integer> lengths(letters, 1);
  for (std::size_t n = 0; n < highest; ++n) {
    budget.poll();
    if (n >= limit.stem.size() && (n - limit.stem.size()) % limit.loop.size() == 0) {
      Integer covered = 0;
      for (const Letter letter : limit.top) covered += lengths[letter];
      if (covered >= length) return n;
    }
    std::vector<Integer> above;
    for (const PackedWord& image : limit.at(n).substitution.images) {
      Integer sum = 0;
      for (const LetterPower& power : image) sum += power.count * lengths[power.letter];
      above.push_back(std::min(sum, length));
    }
    lengths = std::move(above);
  }
  throw LimitReached("the tower over this position passes the limit of " + counted(highest, "level"));
}

/// The top may have several letters, so one more level, which is not shown, gathers them under one.
TowerSlice sliceOfLimit(const NamedLimit& limit, std::size_t letters, const Integer& from, std::size_t length,
                        std::size_t mostRows, Budget& budget) {
  const std::size_t height = heightCovering(limit, letters, from + length, budget);
  std::vector<Letter> seeds(height + 1, limit.top.front());
  for (std::size_t n = height; n-- > 0;)
    seeds[n] = limit.at(n).substitution.images[seeds[n + 1]].front().letter;
  const Tower tower = [&](std::size_t n, Budget&) {
    return n < height ? CongenialTerm{limit.at(n).substitution, seeds[n + 1]}
                      : CongenialTerm{packed(Substitution{std::vector<Word>(1, limit.top)}), 0};
  };
  TowerSlice slice = sliceOf(tower, from, length, std::min(mostRows, height + 1), budget);
  slice.rowsLeftOut = std::min(slice.rowsLeftOut, height + 1 - slice.rows.size());
  return slice;
}

/// Letters that only serve to build the word are called A, B, C, ….
std::vector<std::string> auxiliaryNames(std::size_t count) {
  std::vector<std::string> names(count);
  for (std::size_t i = 0; i < count; ++i)
    names[i] = static_cast<char>('A' + i % 26) + (i < 26 ? "" : subscript(i / 26));
  return names;
}

}  // namespace

NamedTower namedTowerOf(const Answer& answer, const Integer& from, std::size_t length, std::size_t mostRows,
                        Budget& budget) {
  const Alphabet& alphabet = answer.chosen->alphabet;
  const auto* sturmian = std::get_if<SturmianWord>(&answer.word.value());
  NamedLimit limit;
  if (sturmian != nullptr) {
    PackedWord powers;
    while (powers.size() < mostRows) powers.push_back(sturmian->power(powers.size(), budget));
    appendNamed(limit.stem, substitutionsOf(WordClass::Sturmian, alphabet), powers, 1);
  } else if (const SequenceChoice* sequence = answer.sequence()) {
    limit = namedLimitOf(*sequence, *answer.report);
  } else if (const auto* morphic = answer.chosen->as<MorphicChoice>()) {
    limit = namedLimitOf(*morphic);
  }

  NamedTower tower;
  tower.slice = limit.loop.empty() ? sliceOf(towerOf(*answer.word), from, length, mostRows, budget)
                                   : sliceOfLimit(limit, alphabet.size(), from, length, mostRows, budget);
  tower.letters.push_back(alphabet.names());
  for (const PackedSubstitution& substitution : tower.slice.substitutions) {
    const std::size_t n = tower.substitutions.size();
    const bool isNamed = n < limit.stem.size() || !limit.loop.empty();
    tower.substitutions.push_back(isNamed ? limit.at(n).name : "τ" + subscript(n));
    tower.letters.push_back(isNamed ? limit.at(n).letters.names()
                                    : auxiliaryNames(substitution.images.size()));
  }
  return tower;
}

}  // namespace sadic
