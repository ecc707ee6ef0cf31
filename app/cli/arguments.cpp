#include "app/cli/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

Options commonOptions() {
  const std::string limits = "Limits (exit status 3 when one is reached)";
  return {{"--json", "", "Print one JSON object"},
          {"--max-states", "N", "The most states of any automaton or search (default 50000000)", limits},
          {"--timeout", "SECONDS", "The longest time (default: none)", limits},
          {"--max-memory", "MB", "The most memory (default 4096)", limits},
          {"--threads", "N", "The most threads (default: one for each core)", limits}};
}

void declare(CLI::App& app, const Command& command) {
  app.footer("Examples:\n  " + joined(command.examples, "\n  "));
  for (const Option& option : command.options + commonOptions()) {
    const bool isFlag = option.name.starts_with('-') && option.value.empty();
    CLI::Option* added =
        isFlag ? app.add_flag(option.name) : app.add_option(option.name)->type_name(option.value);
    added->description(option.help)->group(option.group);
    if (!option.value.empty()) added->take_all();
  }
}

void refuseRepeats(const ParsedArguments& parsed) {
  for (const Option& option : parsed.command->options + commonOptions()) {
    const std::string name = option.name.substr(option.name.find(',') + 1);
    const auto given = parsed.values.find(name);
    if (given != parsed.values.end() && given->second.size() > 1 && !option.repeatable &&
        !option.value.empty()) {
      throw InputError(name + " can be given only once");
    }
  }
}

}  // namespace

std::optional<ParsedArguments> parseArguments(const Commands& commands, std::vector<std::string> words,
                                              std::ostream& out) {
  CLI::App app("Sadic: automata on S-adic words. sadic-explorer is the same in a window.", "sadic");
  app.set_version_flag("--version", "sadic " + std::string(programVersion()));
  app.get_formatter()->column_width(30);
  app.require_subcommand(0, 1);
  app.footer(
      "Examples:\n  sadic accepts --ltl 'G !(0 & X 0 & X X 0)' --slope 1/phi^2\n"
      "  sadic derive --ltl 'G !(0 & X 0 & X X 0)' --set sturmian\n  sadic word --slope e-2 --from 10^100\n\n"
      "sadic COMMAND --help tells more. Exit status: 0 for an answer, 2 for bad input, 3 at a limit.");
  if (words.size() > 1 && words.front() == "--json") std::swap(words[0], words[1]);
  const Command* chosen = nullptr;
  std::vector<std::string> names;
  for (const Command& command : commands) {
    names.push_back(command.name);
    CLI::App* sub = app.add_subcommand(command.name, command.summary)->group("Commands");
    if (words.empty() || words.front() != command.name) continue;
    chosen = &command;
    declare(*sub, command);
  }
  if (words.empty() || words.front() == "help") words = {"--help"};
  if (chosen == nullptr && !words.front().starts_with('-')) {
    throw InputError(inQuotes(words.front()) + " is not one of the commands " + joined(names, ", "));
  }
  std::ranges::reverse(words);
  try {
    app.parse(words);
  } catch (const CLI::Success& request) {
    app.exit(request, out, out);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "; see sadic " +
                     (chosen != nullptr ? chosen->name + " " : "") + "--help");
  }
  if (chosen == nullptr) throw InputError("the command comes first; see sadic --help");
  ParsedArguments parsed{chosen, {}};
  for (const CLI::Option* option : app.get_subcommand(chosen->name)->get_options()) {
    if (option->count() > 0) parsed.values[option->get_name()] = option->results();
  }
  refuseRepeats(parsed);
  return parsed;
}

}  // namespace sadic
