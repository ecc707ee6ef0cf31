#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sadic {

/// A letter's place in its alphabet.
using Letter = std::uint32_t;
using Word = std::vector<Letter>;

/// The infinite word stem · loop^ω. The loop is not empty.
struct Lasso {
  Word stem;
  Word loop;
  Letter at(std::size_t position) const {
    return position < stem.size() ? stem[position] : loop[(position - stem.size()) % loop.size()];
  }
  bool operator==(const Lasso&) const = default;
};

/// Which of some propositions are true.
using Valuation = std::vector<bool>;

/// What the letters stand for, where a file speaks of atomic propositions.
struct Propositions {
  std::vector<std::string> names;
  std::vector<Valuation> ofLetter;  ///< All different.
  bool operator==(const Propositions&) const = default;
};

/// Named letters in a fixed order. Copies are cheap.
class Alphabet {
 public:
  /// The letters 0 and 1.
  Alphabet() : Alphabet(numbered(2)) {}
  /// Refuses an empty list, an empty name and a repeated name.
  explicit Alphabet(std::vector<std::string> names);
  /// Also refuses valuations that are repeated, or do not match the letters and the propositions in number.
  Alphabet(std::vector<std::string> names, Propositions propositions);
  /// The letters 0, 1, …, size − 1.
  static Alphabet numbered(std::size_t size);

  std::size_t size() const { return names().size(); }
  const std::vector<std::string>& names() const;
  const std::string& name(Letter letter) const { return names()[letter]; }
  std::optional<Letter> find(std::string_view name) const;
  /// Whether every name is one character, so that words need no spaces.
  bool isCompact() const;
  /// "0, 1, 2", shortened if long, for a message.
  std::string listed() const;
  /// Null if the letters are just names.
  const Propositions* propositions() const;
  /// The letters that `kept` names, in its order, with their valuations. Refuses a letter that is not here.
  Alphabet only(const Alphabet& kept) const;
  /// Compares the propositions too.
  bool operator==(const Alphabet& other) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// Reads "a,b,c".
Alphabet parseAlphabet(std::string_view text);

}  // namespace sadic
