#pragma once

#include <functional>
#include <iosfwd>
#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "core/base/budget.hpp"

namespace sadic {

struct Option {
  std::string name;   ///< "--slope", "-o,--output", or "FILE" for a positional argument.
  std::string value;  ///< What it takes, such as "N". Empty for a flag or a positional argument.
  std::string help;
  std::string group = "Options";  ///< Its heading in the help.
  bool repeatable = false;
};
using Options = std::vector<Option>;

Options operator+(Options left, const Options& right);

/// The object that `--json` prints.
using Json = nlohmann::ordered_json;

/// One run of a command: its arguments, its budget and its streams. Options are named as in "--output".
struct Invocation {
  std::map<std::string, std::vector<std::string>> arguments;
  Budget& budget;
  std::istream& in;
  std::ostream& out;
  std::ostream& err;

  bool has(const std::string& option) const { return arguments.contains(option); }
  std::string text(const std::string& option, const std::string& fallback = {}) const;
  std::string required(const std::string& option) const;
  /// A whole number from `least` to `most`.
  std::size_t count(const std::string& option, std::size_t fallback, std::size_t least,
                    std::size_t most) const;
};

/// What a command has to say, in both forms. Commands add to it, and one of the forms is printed at the end.
struct Report {
  Json& json;
  std::string text;
  /// More keys, with the digits of whole numbers that `json` cannot hold.
  std::map<std::string, std::string> largeNumbers;
  /// Adds a line for people.
  void say(const std::string& line) { text += line + "\n"; }
};

/// Every command also takes --json, --max-states, --timeout, --max-memory and --threads. `InputError` ends it
/// with status 2, and `LimitReached` with 3.
struct Command {
  std::string name;
  std::string summary;
  std::vector<std::string> examples;
  Options options;
  std::function<void(Invocation&, Report&)> run;
};
using Commands = std::vector<Command>;

}  // namespace sadic
