#include "app/cli/output.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <nlohmann/json.hpp>

#include "app/cli/picture_output.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "core/formats/state_names.hpp"

namespace sadic {
namespace {

double pictureWidth(const Invocation& call) {
  if (!call.has("--width")) return 0;
  const std::string text = call.text("--width");
  for (const auto& [name, centimetres] : namedWidths) {
    if (text == name) return centimetres;
  }
  double centimetres = 0;
  const char* end = text.data() + text.size();
  const char* unit = std::from_chars(text.data(), end, centimetres).ptr;
  if (trimmed({unit, end}) == "cm" && centimetres >= 1 && centimetres <= 500) return centimetres;
  throw InputError(inQuotes(text) + " is not column, slide, page, or a width from 1cm to 500cm", {"--width"});
}

void writeAutomaton(Invocation& call, Report& report, const Diagram& diagram, bool isDerived) {
  const std::string format = outputFormat(call);
  const std::string path = call.text("--output", "-");
  if (path == "-" && call.has("--json") && (format == "pdf" || format == "png")) {
    throw InputError("JSON cannot hold a " + format + " picture; name a file with -o");
  }
  const PictureStyle style{pictureWidth(call), call.has("--black-and-white")};
  const auto drawn = [&] {
    return isDerived ? withMeaningfulNames(diagram, StateNaming::Sequences, call.budget) : diagram;
  };
  writeOutput(call, report,
              format == "hoa" ? writeHoa(diagram) : pictureOf({drawn(), style, isDerived}, format, call));
}

}  // namespace

Options outputOptions() {
  return {{"--format", "F", "Write the automaton as hoa, dot, svg, pdf, png or tikz"},
          {"-o,--output", "FILE", "Write it into this file, whose suffix may give the format"},
          {"--width", "W", "Shrink a picture to fit a column, a slide, a page, or a width such as 12cm"},
          {"--black-and-white", "", "Draw a picture without colours"}};
}

bool wantsDiagram(const Invocation& call) { return call.has("--format") || call.has("--output"); }

std::string outputFormat(const Invocation& call) {
  constexpr std::array formats{"hoa", "dot", "svg", "pdf", "png", "tikz"};
  const std::string path = call.text("--output");
  const std::string suffix = path.substr(path.rfind('.') + 1);
  std::string format = call.text("--format", suffix == "tex" ? "tikz" : suffix);
  if (std::ranges::find(formats, format) != formats.end()) return format;
  if (!call.has("--format")) return "hoa";
  throw InputError(inQuotes(format) + " is not one of hoa, dot, svg, pdf, png and tikz", {"--format"});
}

void writeOutput(Invocation& call, Report& report, std::string bytes) {
  const std::string path = call.text("--output", "-");
  if (path != "-") {
    writeFile(path, bytes);
    report.json["file"] = path;
    report.say("Wrote " + path + ".");
  } else if (call.has("--json")) {
    report.json["output"] = std::move(bytes);
  } else {
    report.text = std::move(bytes);
  }
}

void writeDiagram(Invocation& call, Report& report, const Diagram& diagram) {
  writeAutomaton(call, report, diagram, false);
}

void writeDerived(Invocation& call, Report& report, const Diagram& diagram) {
  writeAutomaton(call, report, diagram, true);
}

}  // namespace sadic
