#include "app/cli/output.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"

namespace sadic {

Options outputOptions() {
  return {{"--format", "F", "Write the automaton as hoa, dot, svg, pdf, png or tikz"},
          {"-o,--output", "FILE", "Write it into this file, whose suffix may give the format"}};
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

void writeDiagram(Invocation& call, Report& report, const Diagram& diagram) {
  const std::string format = outputFormat(call);
  const std::string path = call.text("--output", "-");
  if (path == "-" && call.has("--json") && (format == "pdf" || format == "png")) {
    throw InputError("JSON cannot hold a " + format + " picture; name a file with -o");
  }
  std::string bytes = format == "hoa" ? writeHoa(diagram) : pictureOf(diagram, format, call);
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

}  // namespace sadic
