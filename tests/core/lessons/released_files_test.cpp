// Files as the release db8f60a wrote or shipped them. They never change.
#include <gtest/gtest.h>

#include <sstream>

#include "core/formats/document_file.hpp"
#include "core/formats/files.hpp"
#include "core/lessons/facts.hpp"
#include "core/questions/question.hpp"

namespace sadic {
namespace {

std::string releasedFile(const std::string& name) { return readFile("tests/data/db8f60a/" + name); }

TEST(ReleasedFiles, DocumentsOpenWholeAndKeepTheirVerdicts) {
  Budget budget;
  for (const auto& [name, verdict] :
       {std::pair("slope", Verdict::Accept), std::pair("digits", Verdict::Reject),
        std::pair("sequence", Verdict::Reject), std::pair("morphic", Verdict::Accept),
        std::pair("periodic", Verdict::Accept)}) {
    const std::string saved = releasedFile(name + std::string(".sadic"));
    const Document document = parseDocument(saved, budget);
    EXPECT_EQ(answerFor(automatonOf(document.automaton), document.words, budget).verdict, verdict) << name;

    // Saved again, it has each of its old lines in order, but for the version.
    const std::string again = writeDocument(document);
    std::istringstream lines(saved);
    std::size_t at = 0;
    for (std::string line; std::getline(lines, line);) {
      if (line.find("\"version\"") != std::string::npos) continue;
      at = again.find(line, at);
      ASSERT_NE(at, std::string::npos) << name << " loses " << line;
    }
  }
}

TEST(ReleasedFiles, LessonsOpenAndTheirClaimsHold) {
  Budget budget;
  LessonContext context;
  context.panels = {"draw",   "formula", "slope", "sequence",  "derived",
                    "slopes", "map",     "strip", "expansions"};
  context.readFile = releasedFile;
  for (const char* name : {"automaton-b.lesson", "a-band.lesson"}) {
    const Lesson lesson = parseLesson(releasedFile(name), context, budget);
    EXPECT_FALSE(lesson.steps.empty()) << name;
    EXPECT_EQ(faultsOf(lesson, budget), std::vector<std::string>()) << name;
  }
}

}  // namespace
}  // namespace sadic
