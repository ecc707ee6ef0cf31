#include "core/formats/automaton_file.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/document/translation.hpp"
#include "core/formats/document_file.hpp"
#include "core/formats/encoding.hpp"
#include "core/formats/hoa/hoa_reader.hpp"
#include "core/formats/import/lowering.hpp"
#include "core/formats/import/readers.hpp"
#include "core/formats/import/xml_file.hpp"
#include "core/formats/lines.hpp"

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
  std::string_view content = trimmed(text);
  if (content.empty()) throw InputError("the file is empty");
  if (content.starts_with("<?") || content.starts_with("<!") ||
      (content.starts_with('<') && !looksLikeBa(text))) {
    return readXmlAutomaton(text, budget);
  }
  if (looksLikeHoa(text)) return readHoa(text, budget);
  if (looksLikeBa(text)) return readBa(text, budget);
  failAt(text, takeToken(content),
         "this is not an automaton in a known format: HOA, .ba, GOAL, JFLAP or a Sadic document");
}

}  // namespace

Import readAutomaton(std::string_view bytes, Budget& budget) {
  OpenedFile opened = readAnyFile(bytes, budget);
  return {automatonIn(std::move(opened.document), budget), std::move(opened.notes),
          std::move(opened.originals)};
}

OpenedFile readAnyFile(std::string_view bytes, Budget& budget) {
  const std::string text = decodedText(bytes);
  if (looksLikeDocument(text)) return {.document = parseDocument(text, budget), .isDocument = true};
  MarkedAutomaton automaton = readForeignAutomaton(text, budget);
  Diagram diagram = loweredDiagram(automaton, budget);
  return {.document = Document{std::move(diagram)},
          .notes = std::move(automaton.notes),
          .originals = std::move(automaton.originals)};
}

}  // namespace sadic
