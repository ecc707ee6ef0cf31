#include "core/words/alphabet.hpp"

#include <map>
#include <set>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {

struct Alphabet::Data {
  std::vector<std::string> names;
  std::map<std::string, Letter, std::less<>> letters;
  bool compact = true;
  std::optional<Propositions> propositions;
};

Alphabet::Alphabet(std::vector<std::string> names) {
  if (names.empty()) throw InputError("an alphabet needs at least one letter");
  auto data = std::make_shared<Data>();
  for (const std::string& name : names) {
    if (name.empty()) throw InputError("a letter needs a name");
    if (!data->letters.emplace(name, data->letters.size()).second) {
      throw InputError("the letter " + inQuotes(name) + " is listed twice");
    }
    data->compact = data->compact && characterCount(name) == 1;
  }
  data->names = std::move(names);
  data_ = std::move(data);
}

Alphabet::Alphabet(std::vector<std::string> names, Propositions propositions) : Alphabet(std::move(names)) {
  std::set<std::string_view> seen;
  for (const std::string& name : propositions.names) {
    if (!seen.insert(name).second) throw InputError("the proposition " + inQuotes(name) + " is listed twice");
  }
  std::set<Valuation> valuations;
  for (const Valuation& valuation : propositions.ofLetter) {
    if (valuation.size() == seen.size()) valuations.insert(valuation);
  }
  if (valuations.size() != size() || propositions.ofLetter.size() != size()) {
    throw InputError("each letter needs a valuation of the propositions that no other letter has");
  }
  auto data = std::make_shared<Data>(*data_);
  data->propositions = std::move(propositions);
  data_ = std::move(data);
}

Alphabet Alphabet::numbered(std::size_t size) {
  std::vector<std::string> names(size);
  for (std::size_t i = 0; i < size; ++i) names[i] = std::to_string(i);
  return Alphabet(std::move(names));
}

const std::vector<std::string>& Alphabet::names() const { return data_->names; }

std::optional<Letter> Alphabet::find(std::string_view name) const {
  const auto found = data_->letters.find(name);
  if (found == data_->letters.end()) return std::nullopt;
  return found->second;
}

bool Alphabet::isCompact() const { return data_->compact; }

std::string Alphabet::listed() const {
  constexpr std::size_t shown = 12;
  if (size() <= shown) return joined(names(), ", ");
  return joined({names().begin(), names().begin() + shown}, ", ") + ", … (" + counted(size(), "letter") + ")";
}

const Propositions* Alphabet::propositions() const {
  const std::optional<Propositions>& propositions = data_->propositions;
  return propositions ? &*propositions : nullptr;
}

Alphabet Alphabet::only(const Alphabet& kept) const {
  const Propositions* all = propositions();
  std::vector<Valuation> valuations;
  for (const std::string& name : kept.names()) {
    const std::optional<Letter> letter = find(name);
    if (!letter) throw InputError(inQuotes(name) + " is not a letter of the alphabet " + listed());
    if (all != nullptr) valuations.push_back(all->ofLetter[*letter]);
  }
  if (all == nullptr) return Alphabet(kept.names());
  return {kept.names(), Propositions{all->names, std::move(valuations)}};
}

bool Alphabet::operator==(const Alphabet& other) const {
  return data_ == other.data_ ||
         (names() == other.names() && data_->propositions == other.data_->propositions);
}

Alphabet parseAlphabet(std::string_view text) { return Alphabet(splitAt(text, ',')); }

}  // namespace sadic
