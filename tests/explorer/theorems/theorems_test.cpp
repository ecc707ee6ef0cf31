#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTextEdit>

#include "app/explorer/theorems/page_panel.hpp"
#include "core/questions/ready_made_pages.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "widgets/theorems/page_edit.hpp"
#include "widgets/word/word_strip.hpp"

namespace sadic {

class TheoremsTest : public QObject {
  Q_OBJECT

  using Stretches = std::vector<std::pair<Integer, Integer>>;

  std::unique_ptr<test::ShownWindow> window_;

  PageEdit& page() { return window_->child<PageEdit>("theoremPage"); }
  QString headline() { return window_->child<QLabel>("proofHeadline").text(); }
  Stretches underlined() { return window_->child<WordStrip>("witnessStrip").marks().underlined; }

  bool type(const QString& text) {
    page().selectAll();
    QTest::keyClicks(&page(), text);
    return test::settle();
  }
  bool choose(const WordChoice& words) {
    window_->session().editWords(words, "choose");
    return test::settle();
  }

 private slots:
  void init() {
    window_ = std::make_unique<test::ShownWindow>();
    QVERIFY(window_->showPanel("theorems") && choose({.slope = "1/phi^2"}));
  }
  void cleanup() { window_.reset(); }

  void theAnswerAndTheWitnessFollowTheWord() {
    QVERIFY(type("exists i, p. p > 1 & square(i, p)"));
    QCOMPARE(headline(), "True. The least witness is i = 0, p = 3.");
    QVERIFY(underlined() == (Stretches{{0, 3}, {3, 6}}));
    QVERIFY(choose({.kind = WordKind::Periodic, .word = "1(01)"}));
    QCOMPARE(headline(), "True. The least witness is i = 0, p = 2.");
    QVERIFY(underlined() == (Stretches{{0, 2}, {2, 4}}));

    QVERIFY(type("exists i. w[i] = 0 & w[i+1] = 0"));
    QCOMPARE(headline(), "False.");
    QVERIFY(underlined().empty());
  }

  void aMistakeLeavesNoOldAnswerAndTheOtherLinesStand() {
    QVERIFY(type("exists i, p. cube(i, p); exists i. w[i] ="));
    QVERIFY(headline().isEmpty() && underlined().empty());
    QCOMPARE(page().notes().size(), 2);
    QCOMPARE(page().notes()[0].kind, PageNote::Kind::True);
    QCOMPARE(page().notes()[1].kind, PageNote::Kind::Mistake);
  }

  void aCounterexampleBecomesTheChosenWord() {
    QVERIFY(type("forall i, p. !power[4](i, p)"));
    QCOMPARE(headline(), "True.");
    emit window_->child<QComboBox>("theoremScope").activated(static_cast<int>(TheoremScope::Characteristic));
    QVERIFY(test::settle() && underlined().empty());
    window_->child<QPushButton>("falseExample").click();
    QVERIFY(test::settle());
    QVERIFY(window_->session().words().slope != "1/phi^2");
    QCOMPARE(underlined().size(), 2U);
  }

  void everyReadyMadePageIsAnswered() {
    for (const ReadyMadePage& readyMade : readyMadePages()) {
      openReadyMadePage(window_->session(), readyMade);
      QVERIFY(test::settle());
      QVERIFY(page().notes().size() >= 4);
      for (const PageNote& note : page().notes()) {
        QVERIFY2(note.kind != PageNote::Kind::Mistake && note.text != "…", qPrintable(note.text));
        if (readyMade.title == "The Sturmian classics") QCOMPARE(note.kind, PageNote::Kind::True);
      }
    }
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::TheoremsTest)
#include "theorems_test.moc"
