#include "core/formats/automaton_file.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/document/translation.hpp"
#include "core/formats/document_file.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/hoa/hoa_reader.hpp"
#include "core/formats/import/lowering.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/import/xml_file.hpp"

namespace sadic {
namespace {

MarkedAutomaton readXmlAutomaton(std::string_view text, Budget& budget) {
  constexpr std::size_t treeBytesPerTextByte = 5;
  budget.reserve(treeBytesPerTextByte * text.size());
  const XmlFile file(text);
  if (!isNamed(file.root(), "structure")) {
    file.fail(file.root(), "this XML is not an automaton of GOAL or JFLAP, which starts with <structure>");
  }
  return looksLikeGoal(file) ? readGoal(file, budget) : readJflap(file, budget);
}

MarkedAutomaton readForeignAutomaton(std::string_view text, Budget& budget) {
  const std::string_view content = trimmed(text);
  if (content.empty()) throw InputError("the file is empty");
  if (content.starts_with("<?") || content.starts_with("<!") ||
      (content.starts_with('<') && !looksLikeBa(text))) {
    return readXmlAutomaton(text, budget);
  }
  if (content.starts_with("HOA:")) return readHoa(text, budget);
  if (looksLikeNeverClaim(text)) return readNeverClaim(text, budget);
  refuseFormatsThatAreNotRead(text);
  if (looksLikeHoa(text)) return readHoa(text, budget);
  if (looksLikeBa(text)) return readBa(text, budget);
  refuseUnknownFormat(text);
}

Import foreignImport(std::string_view text, Budget& budget) {
  MarkedAutomaton automaton = readForeignAutomaton(text, budget);
  if (!automaton.states.empty() &&
      std::ranges::none_of(automaton.states, &MarkedAutomaton::Vertex::initial)) {
    automaton.notes.emplace_back("The automaton has no initial state, so it accepts no word.");
  }
  Diagram diagram = loweredDiagram(automaton, budget);
  return {std::move(diagram), std::move(automaton.notes), std::move(automaton.originals),
          automaton.declaresLetters};
}

}  // namespace

Import readAutomaton(std::string_view bytes, Budget& budget) {
  const std::string text = decodedAsDeclared(bytes);
  if (!looksLikeDocument(text)) return foreignImport(text, budget);
  return {.diagram = automatonIn(parseDocument(text, budget), budget)};
}

OpenedFile readAnyFile(std::string_view bytes, Budget& budget) {
  const std::string text = decodedAsDeclared(bytes);
  if (looksLikeDocument(text)) return {.document = parseDocument(text, budget), .isDocument = true};
  Import import = foreignImport(text, budget);
  return {.document = Document{std::move(import.diagram)},
          .notes = std::move(import.notes),
          .originals = std::move(import.originals)};
}

}  // namespace sadic
