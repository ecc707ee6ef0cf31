#include "app/explorer/first_example.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "app/explorer/workspace.hpp"
#include "core/questions/choosing.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/style.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr const char* invitingSlope = "1/pi";

class Invitation : public Card {
 public:
  explicit Invitation(Workspace& workspace)
      : workspace_(workspace), text_(plainLabel()), try_(new QPushButton) {
    setObjectName("invitation");
    setFill(&Theme::noteFill);
    try_->setObjectName("tryThis");
    makePrimary(*try_);
    QToolButton* dismiss = iconButton("close", QObject::tr("Dismiss"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 4, 5);
    row->addWidget(text_, 1);
    row->addWidget(try_);
    row->addWidget(dismiss);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    connect(try_, &QPushButton::clicked, this, &Invitation::act);
    connect(&workspace.session(), &Session::documentChanged, this, &Invitation::refresh);
    connect(&workspace.session(), &Session::documentReset, this, &QWidget::hide);
    refresh();
  }

 private:
  bool hasTried() const { return workspace_.session().words().slope == invitingSlope; }

  void refresh() {
    const Session& session = workspace_.session();
    Document expected = firstExample();
    if (hasTried()) expected.words.slope = invitingSlope;
    // Taking the line away would move the drawing under the mouse, so it only stops speaking of the example.
    const bool isExample = session.document() == expected;
    text_->setText(
        !isExample   ? QObject::tr("Every edit is answered at once, and can be undone. Point at a term "
                                     "to see what it means.")
        : hasTried() ? QObject::tr("A gentler slope gives more 0s. The run of A now dies, at the ✗ in "
                                   "the strip. So which slopes does A accept?")
                     : QObject::tr("In this example, A accepts the words without 000, such as this one: "
                                   "the Fibonacci word."));
    invitesSlope_ = isExample && !hasTried();
    try_->setText(invitesSlope_ ? QObject::tr("Try the slope 1/π") : QObject::tr("See all accepted slopes"));
  }

  void act() {
    if (invitesSlope_) {
      workspace_.session().editWords({.slope = invitingSlope}, QObject::tr("change the slope"));
      // Having done as invited, the user has made nothing that is worth a question about saving.
      return workspace_.session().undoStack().setClean();
    }
    hide();
    workspace_.showPanel("slopes");
  }

  Workspace& workspace_;
  QLabel* text_;
  QPushButton* try_;
  bool invitesSlope_ = true;
};

}  // namespace

Document firstExample() {
  return {.automaton =
              Diagram{.title = "Never 000",
                      .states = {{"q₀", Point{0, 0}, true, 1},
                                 {"q₁", Point{150, 0}, false, 1},
                                 {"q₂", Point{300, 0}, false, 1}},
                      .edges = {{0, 0, {1}}, {0, 1, {0}}, {1, 0, {1}}, {1, 2, {0}}, {2, 0, {1}, 0, 70}}}};
}

Document exampleOverThreeLetters() {
  Document document = firstExample();
  document.automaton.alphabet = Alphabet({"0", "1", "2"});
  for (DiagramEdge& edge : document.automaton.edges) {
    if (edge.target == 0) edge.letters.push_back(2);
  }
  document.words = withClassSequence({}, WordClass::ArnouxRauzy, "(L0 L1 L2)");
  return document;
}

QWidget* invitationTo(Workspace& workspace) { return new Invitation(workspace); }

}  // namespace sadic
