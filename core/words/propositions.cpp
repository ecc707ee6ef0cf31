#include "core/words/propositions.hpp"

#include <algorithm>
#include <bit>

#include "core/base/text.hpp"

namespace sadic {

Valuation valuationNumbered(std::size_t number, std::size_t propositions) {
  Valuation valuation(propositions);
  for (std::size_t p = 0; p < propositions && number != 0; ++p, number /= 2) valuation[p] = number % 2 != 0;
  return valuation;
}

std::optional<std::size_t> numberOfValuation(const Valuation& valuation) {
  std::size_t number = 0;
  for (std::size_t p = 0; p < valuation.size(); ++p) {
    if (!valuation[p]) continue;
    if (p >= mostFreePropositions) return std::nullopt;
    number |= std::size_t{1} << p;
  }
  return number;
}

Alphabet allValuations(const std::vector<std::string>& propositions) {
  std::vector<Valuation> valuations(std::size_t{1} << propositions.size());
  std::vector<std::string> names(valuations.size());
  for (std::size_t number = 0; number < valuations.size(); ++number) {
    valuations[number] = valuationNumbered(number, propositions.size());
    names[number] = std::to_string(number);
  }
  return {std::move(names), Propositions{propositions, std::move(valuations)}};
}

Alphabet propositionsAsLetters(const std::vector<std::string>& propositions) {
  std::vector<Valuation> valuations(propositions.size(), Valuation(propositions.size()));
  for (std::size_t p = 0; p < propositions.size(); ++p) valuations[p][p] = true;
  return {propositions, Propositions{propositions, std::move(valuations)}};
}

bool lettersArePropositions(const Alphabet& alphabet) {
  const Propositions* propositions = alphabet.propositions();
  if (propositions == nullptr) return false;
  for (Letter letter = 0; letter < alphabet.size(); ++letter) {
    const Valuation& valuation = propositions->ofLetter[letter];
    if (std::count(valuation.begin(), valuation.end(), true) != 1) return false;
    const auto p =
        static_cast<std::size_t>(std::find(valuation.begin(), valuation.end(), true) - valuation.begin());
    if (propositions->names[p] != alphabet.name(letter)) return false;
  }
  return true;
}

std::string spareName(std::size_t number, const Alphabet& alphabet) {
  std::string name = std::to_string(number);
  while (alphabet.find(name)) name += '\'';
  return name;
}

Alphabet withAllValuations(const Alphabet& alphabet) {
  const Propositions& own = *alphabet.propositions();
  const Alphabet all = allValuations(own.names);
  std::vector<std::string> names(all.size());
  for (std::size_t number = 0; number < names.size(); ++number) names[number] = spareName(number, alphabet);
  for (Letter letter = 0; letter < alphabet.size(); ++letter) {
    names[numberOfValuation(own.ofLetter[letter]).value_or(0)] = alphabet.name(letter);
  }
  return {std::move(names), *all.propositions()};
}

std::vector<std::string> codingPropositions(std::size_t letters) {
  std::vector<std::string> names(std::max<std::size_t>(1, std::bit_width(letters - 1)));
  for (std::size_t p = 0; p < names.size(); ++p) names[p] = "p" + std::to_string(p);
  return names;
}

std::string valuationKey(const std::vector<std::string>& propositions) {
  if (propositions.size() == 1) {
    return "The letter is 1 where " + inQuotes(propositions[0]) + " is true, and 0 where it is false.";
  }
  std::vector<std::string> weights;
  weights.reserve(propositions.size());
  for (const std::string& name : propositions) {
    weights.push_back(std::to_string(std::size_t{1} << weights.size()) + " for " + inQuotes(name));
  }
  return "A letter is the sum, over the true propositions, of " + joined(weights, ", ") + ".";
}

}  // namespace sadic
