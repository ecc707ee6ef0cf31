#include "app/cli/program.hpp"

#include <charconv>
#include <filesystem>
#include <nlohmann/json.hpp>
#include <ostream>

#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "core/automata/logic/blow_up.hpp"
#include "core/base/error.hpp"
#include "core/base/note.hpp"
#include "core/base/text.hpp"
#include "core/questions/provable_word.hpp"
#include "core/sentences/error_text.hpp"

namespace sadic {
namespace {

Commands allCommands() {
  Commands all;
  for (const auto& group : {mainCommands, slopeCommands, wordCommands, setCommands, algebraCommands,
                            logicCommands, proveCommands}) {
    std::ranges::move(group(), std::back_inserter(all));
  }
  return all;
}

Limits limitsOf(const Invocation& call) {
  Limits limits;
  limits.states = call.count("--max-states", limits.states, 1, 1'000'000'000);
  limits.memoryBytes = call.count("--max-memory", limits.memoryBytes >> 20, 1, 100'000'000) << 20;
  limits.threads = static_cast<unsigned>(call.count("--threads", 0, 1, 1024));
  if (call.has("--timeout")) {
    const std::string text = call.text("--timeout");
    double seconds = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seconds);
    if (error != std::errc() || end != text.data() + text.size() || !(seconds >= 0)) {
      throw InputError("expected a number of seconds, but found " + inQuotes(text), {"--timeout"});
    }
    limits.seconds = seconds;
  }
  return limits;
}

/// One line on the terminal that is rewritten as work goes on, and wiped at the end.
class ProgressLine {
 public:
  explicit ProgressLine(const Console& console) : console_(console) {}
  ProgressLine(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) console_.err << "\r\033[K" << std::flush;
  }

  void show(std::string_view things, std::size_t count) {
    if (!console_.showsProgress) return;
    console_.err << "\r\033[KFinding " << things << ": " << count << std::flush;
    shown_ = true;
  }

 private:
  const Console& console_;
  bool shown_ = false;
};

std::string jsonText(const Report& report) {
  std::string text = report.json.dump(-1, ' ', false, Json::error_handler_t::replace);
  text.pop_back();
  for (const auto& [key, digits] : report.largeNumbers) {
    text.append(text == "{" ? "\"" : ",\"").append(key).append("\":").append(digits);
  }
  return text + "}\n";
}

std::string outputOf(const ParsedArguments& parsed, const Console& console) {
  Budget unlimited;
  const Limits limits = limitsOf({parsed.values, unlimited, console.in, console.out, console.err});
  ProgressLine progress(console);
  Budget budget(limits, {},
                [&](std::string_view things, std::size_t count) { progress.show(things, count); });
  Invocation call{parsed.values, budget, console.in, console.out, console.err};
  Json json = Json::object();
  Report report{.json = json};
  parsed.command->run(call, report);
  return call.has("--json") ? jsonText(report) : std::move(report.text);
}

/// The core names a field, such as "slope"; here that is an option or the file given to it.
InputError inOptionTerms(const InputError& error, const std::optional<ParsedArguments>& parsed) {
  Place place = error.place();
  if (!parsed) return error;
  if (place.source.starts_with("--") && parsed->values.contains(place.source)) place.source.erase(0, 2);
  if (const auto given = parsed->values.find("--" + place.source); given != parsed->values.end()) {
    const std::string& value = given->second.back();
    std::error_code ignored;
    const bool namesFile = place.source == "set" || place.source == "sigma" || place.source == "pi";
    const bool isFile = namesFile && std::filesystem::is_regular_file(value, ignored);
    place.source = isFile ? value : given->first;
    if (place.line == 1 && !isFile && value.find('\n') == std::string::npos) place.line = 0;
  } else if (place.source == "set" && parsed->values.contains("--sub")) {
    place.source = place.line > 0 ? "--sub number " + std::to_string(place.line) : "--sub";
    place.line = 0;
  }
  return InputError(error.cause(), place, error.remedy());
}

/// Logic with addition follows one word, and so decides much that has no small automaton A.
std::string offerToProve(const LimitReached& limit, const std::optional<ParsedArguments>& parsed) {
  if (!parsed || !parsed->values.contains("--mso") || dynamic_cast<const FormulaBlowUp*>(&limit) == nullptr)
    return {};
  const auto letters = parsed->values.find("--alphabet");
  const Alphabet alphabet =
      letters == parsed->values.end() ? Alphabet() : parseAlphabet(letters->second.back());
  if (!isProvable(parsed->values.at("--mso").back(), alphabet)) return {};
  return ". It has no sets, so 'sadic prove' may decide it on a word without building A";
}

}  // namespace

int runProgram(const std::vector<std::string>& words, const Console& console) {
  const Commands commands = allCommands();
  std::optional<ParsedArguments> parsed;
  const NoteCollector collector;
  const auto end = [&](int status) {
    for (const Note& note : collector.notes()) {
      console.err << "sadic: note: " << inOptionTerms(InputError(note.text, note.place), parsed).what()
                  << '\n';
    }
    return status;
  };
  const auto fail = [&](int status, std::string_view message) {
    end(status);
    console.err << "sadic: " << message << '\n';
    return status;
  };
  try {
    parsed = parseArguments(commands, words, console.out);
    if (parsed) console.out << outputOf(*parsed, console);
    return console.out.flush() ? end(0) : fail(2, "standard output could not be written");
  } catch (const InputError& error) {
    return fail(2, terminalText(inOptionTerms(error, parsed)));
  } catch (const LimitReached& limit) {
    return fail(3, limit.what() + offerToProve(limit, parsed));
  } catch (const std::bad_alloc&) {
    return fail(3, "the memory limit was reached");
  } catch (const std::exception& error) {
    return fail(1, std::string("internal error: ") + error.what());
  }
}

}  // namespace sadic
