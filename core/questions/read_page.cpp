#include "core/questions/read_page.hpp"

#include <algorithm>
#include <mutex>
#include <thread>

#include "core/addition/word/growth.hpp"
#include "core/base/text.hpp"
#include "core/questions/family_theorem.hpp"
#include "core/questions/provable_word.hpp"
#include "core/questions/question.hpp"

namespace sadic {
namespace {

using addition::sturmian::FamilyProver;

/// A prover that threads take turns at.
template <class Prover>
class SharedProver {
 public:
  explicit SharedProver(Prover prover) : prover_(std::move(prover)) {}

  template <class Work>
  auto use(Budget& budget, Work work) {
    std::unique_lock lock(mutex_, std::defer_lock);
    while (!lock.try_lock()) {
      budget.poll();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    return work(prover_);
  }

 private:
  std::mutex mutex_;
  Prover prover_;
};

SharedProver<addition::Prover>& proverOfWord(const WordQuestion& word, Budget& budget) {
  return **word.cached({}, budget, [&] {
    return std::make_shared<SharedProver<addition::Prover>>(
        addition::Prover(provableWordOf(*wordOfTheorems(word, budget), budget), budget));
  });
}

SharedProver<FamilyProver>& proverOfFamily(WordClass family, const Cache& families, Budget& budget) {
  return **families.cached(std::string(keywordOf(family)), budget, [&] {
    return std::make_shared<SharedProver<FamilyProver>>(FamilyProver(family));
  });
}

StatementAnswer proofOnWord(const addition::Statement& statement, const addition::Query& query,
                            const WordQuestion& word, const Cache& families, Budget& budget) {
  try {
    addition::Finding finding = proverOfWord(word, budget).use(budget, [&](addition::Prover& prover) {
      return prover.answer(statement, query, budget);
    });
    return std::visit([](auto& found) { return StatementAnswer(std::move(found)); }, finding);
  } catch (const addition::NoNumeration&) {
    const auto* slope = wordOfTheorems(word, budget)->as<SlopeChoice>();
    if (slope == nullptr || slope->slope().rational()) throw;
    return proverOfFamily(familyHolding(*slope), families, budget).use(budget, [&](FamilyProver& prover) {
      return prover.proveOn(slope->expansion, statement, budget);
    });
  }
}

}  // namespace

std::optional<bool> truthOf(const StatementAnswer& proof) {
  if (const auto* truth = std::get_if<addition::Truth>(&proof)) return truth->holds;
  if (const auto* prefix = std::get_if<addition::sturmian::PrefixVerdict>(&proof)) return prefix->holds;
  const auto* family = std::get_if<addition::sturmian::FamilyVerdict>(&proof);
  if (family == nullptr || family->outcome == Outcome::Some) return std::nullopt;
  return family->outcome == Outcome::All;
}

std::shared_ptr<const ChosenWord> wordOfTheorems(const WordQuestion& word, Budget& budget) {
  try {
    return word.word(budget);
  } catch (const InputError&) {
    return word.cached("on its own letters", budget,
                       [&] { return readWord(word.text(), std::nullopt, budget); });
  }
}

ReadPage::ReadPage(TheoremPage page, const WordQuestion& word, std::shared_ptr<const Cache> families,
                   Budget& budget)
    : page_(std::move(page)),
      families_(std::move(families)),
      entries_(addition::parsePage(page_.text, page_.scope == TheoremScope::ThisWord
                                                   ? wordOfTheorems(word, budget)->alphabet
                                                   : Alphabet())) {}

std::optional<std::size_t> ReadPage::entryAt(std::size_t offset) const {
  const auto isReached = [&](std::size_t entry) {
    const std::size_t lineEnd = page_.text.find('\n', entries_[entry].span.end);
    return offset <= lineEnd && (entry + 1 == entries_.size() || offset < entries_[entry + 1].span.begin);
  };
  std::optional<std::size_t> found;
  bool hasArrived = false;
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    hasArrived = hasArrived || isReached(entry);
    if (isDefinition(entry)) continue;
    found = entry;
    if (hasArrived) break;
  }
  return found;
}

bool ReadPage::isDefinition(std::size_t entry) const {
  return std::holds_alternative<std::shared_ptr<const addition::Predicate>>(entries_[entry].content);
}

std::vector<std::string> ReadPage::freeVariables(std::size_t entry) const {
  std::vector<std::string> names;
  if (const auto* statement = std::get_if<addition::Statement>(&entries_[entry].content)) {
    names.reserve(statement->free.size());
    for (const addition::Variable variable : statement->free) names.push_back(statement->names.at(variable));
  }
  return names;
}

const Cache& ReadPage::cacheFor(const WordQuestion& word) const {
  if (page_.scope == TheoremScope::ThisWord) return word;
  return *families_;
}

/// All that the proof depends on, beside the word.
std::string ReadPage::keyOf(std::size_t entry, const addition::Query& query) const {
  std::string key = std::to_string(static_cast<int>(page_.scope)) + ' ' + query.below.get_str() + ' ' +
                    std::to_string(query.first);
  for (const addition::Binding& binding : query.at)
    key += ' ' + binding.variable + '=' + binding.value.get_str();
  for (std::size_t earlier = 0; earlier <= entry; ++earlier) {
    const TextSpan span = entries_[earlier].span;
    if (earlier == entry || isDefinition(earlier))
      key.append("\n;").append(page_.text, span.begin, span.end - span.begin);
  }
  return key;
}

std::shared_ptr<const StatementAnswer> ReadPage::proof(std::size_t entry, const WordQuestion& word,
                                                       Budget& budget, const addition::Query& query) const {
  if (const auto* mistake = std::get_if<InputError>(&entries_[entry].content)) throw InputError(*mistake);
  const auto& asked = std::get<addition::Statement>(entries_[entry].content);
  return cacheFor(word).cached(keyOf(entry, query), budget, [&]() -> StatementAnswer {
    if (page_.scope == TheoremScope::ThisWord) return proofOnWord(asked, query, word, *families_, budget);
    const WordClass family =
        page_.scope == TheoremScope::Characteristic ? WordClass::Characteristic : WordClass::Sturmian;
    return proverOfFamily(family, *families_, budget).use(budget, [&](FamilyProver& prover) {
      return prover.prove(asked, budget);
    });
  });
}

std::shared_ptr<const StatementAnswer> ReadPage::proofAt(std::size_t entry,
                                                         const std::vector<addition::Binding>& values,
                                                         const WordQuestion& word, Budget& budget) const {
  addition::Query query = listing();
  query.at = values;
  return proof(entry, word, budget, query);
}

std::shared_ptr<const StatementAnswer> ReadPage::knownProof(std::size_t entry,
                                                            const WordQuestion& word) const {
  if (!std::holds_alternative<addition::Statement>(entries_[entry].content)) return nullptr;
  return cacheFor(word).known<StatementAnswer>(keyOf(entry, listing()));
}

std::optional<Diagram> ReadPage::automaton(std::size_t entry, const WordQuestion& word,
                                           Budget& budget) const {
  const auto* solutions = std::get_if<addition::Solutions>(proof(entry, word, budget).get());
  if (solutions == nullptr) return std::nullopt;
  return proverOfWord(word, budget).use(budget, [&](addition::Prover& prover) {
    return diagramOf(*solutions, prover, budget);
  });
}

std::vector<addition::Binding> parseBindings(std::string_view text,
                                             const std::vector<std::string>& variables) {
  std::vector<addition::Binding> bindings;
  for (const std::string& part : splitAt(text, ',')) {
    const std::vector<std::string> sides = splitAt(part, '=');
    if (sides.size() == 2) {
      bindings.push_back({sides[0], parseNatural(sides[1])});
    } else if (sides.size() == 1 && bindings.size() < variables.size()) {
      bindings.push_back({variables[bindings.size()], parseNatural(sides[0])});
    } else {
      const std::string expected =
          variables.empty() ? "such as n=10^100,i=3" : "for " + joined(variables, ", ");
      throw InputError("expected values " + expected + ", but found " + inQuotes(part));
    }
  }
  return bindings;
}

}  // namespace sadic
