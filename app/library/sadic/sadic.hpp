#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// The installed interface of Sadic. Text is UTF-8, in the syntax of the command line. Objects never change
/// once made, are cheap to copy, and may be shared between threads.
namespace sadic::api {

/// The input is wrong. `what()` names the place and the cause.
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& message, std::size_t line, std::size_t column)
      : std::runtime_error(message), line_(line), column_(column) {}
  /// Counted in characters from 1; 0 if unknown.
  std::size_t line() const { return line_; }
  std::size_t column() const { return column_; }

 private:
  std::size_t line_;
  std::size_t column_;
};

/// There is no answer within a limit, which `what()` names.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What is left empty has the default of the command line.
struct Limits {
  std::optional<std::size_t> states;  ///< Of any one automaton or search.
  std::optional<double> seconds;
  std::optional<std::size_t> memoryBytes;  ///< Resident memory of the whole process.
  std::optional<unsigned> threads;
};

class Automaton {
 public:
  /// HOA, .ba, GOAL, JFLAP or a Sadic document, told from the content.
  static Automaton fromFile(const std::string& path, const Limits& limits = {});
  static Automaton fromText(std::string_view text, const Limits& limits = {});

  std::size_t stateCount() const;
  const std::vector<std::string>& letters() const;
  /// What the user should know about how the file was read.
  const std::vector<std::string>& notes() const;
  std::string toHoa() const;

 private:
  friend struct Access;
  struct Data;
  explicit Automaton(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// The description of an infinite word. It is checked when it meets an automaton, whose letters it uses.
class Word {
 public:
  /// The mechanical word of a slope such as "1/phi^2" or "[0;2,(1)]".
  static Word withSlope(std::string slope, std::string intercept = {});
  /// The words that a sequence such as "L0 R1^1000 (L0 L1)" directs. `set` is as for `derive`.
  static Word directedBy(std::string set, std::string sequence);
  /// π(σ^ω(start)), with rules such as "0->01, 1->0". By default π is the identity, and the start is the
  /// first letter.
  static Word morphic(std::string sigma, std::string pi = {}, std::string start = {});
  /// Such as "01(10)".
  static Word eventuallyPeriodic(std::string word);

 private:
  friend struct Access;
  struct Data;
  explicit Word(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// B, which tells the directive sequences whose words an automaton accepts.
class Derivation {
 public:
  /// For a class, that of the minimal verdict automaton, sinks included.
  std::size_t stateCount() const;
  /// One sentence for people; its wording may change.
  const std::string& summary() const;
  /// Sequences for `Word::directedBy`. Only a class has a rejected example.
  const std::optional<std::string>& acceptedExample() const;
  const std::optional<std::string>& rejectedExample() const;
  /// A Büchi automaton whose letters are the substitutions.
  Automaton automaton() const;

 private:
  friend struct Access;
  struct Data;
  explicit Derivation(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// The answer to a formula of first-order logic with addition.
class Finding {
 public:
  /// Whether a sentence is true, or a formula with free variables has a solution.
  bool holds() const;
  /// For a sentence, the least values that bear out the `exists`, or refute the `forall`, that it begins
  /// with: each variable's name and decimal digits.
  const std::vector<std::pair<std::string, std::string>>& witness() const;
  /// The free variables, in alphabetical order.
  const std::vector<std::string>& variables() const;
  /// The solutions whose values are all below the bound given, in lexicographic order.
  const std::vector<std::vector<std::uint64_t>>& solutions() const;
  /// Whether there are finitely many solutions in all.
  bool isFinite() const;
  /// For people; its wording may change.
  const std::string& summary() const;

 private:
  friend struct Access;
  struct Data;
  explicit Finding(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

bool accepts(const Automaton& automaton, const Word& word, const Limits& limits = {});

/// `set` is "characteristic", "sturmian", "arnoux-rauzy", or lines such as "f: 0->01, 1->0".
Derivation derive(const Automaton& automaton, std::string set, const Limits& limits = {});

/// Answers a formula such as "exists i. square(i, n)" about a word, whose letters are those that it uses. If
/// addition cannot be decided on the word, `LimitReached` says why.
Finding prove(std::string_view formula, const Word& word, std::uint64_t below = 20,
              const Limits& limits = {});

/// Such as "1.0.0".
std::string_view version();

}  // namespace sadic::api
