#include "app/explorer/sets/sequence_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QPushButton>
#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "core/deciding/sets/ready_made.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/sets/sequence_form.hpp"
#include "widgets/sets/substitution_editor.hpp"

namespace sadic {
namespace {

/// Letters keep their edges by name if the alphabets share any, and otherwise by place.
Diagram overLetters(Diagram diagram, const Alphabet& alphabet) {
  const Alphabet old = std::exchange(diagram.alphabet, alphabet);
  const bool byName = std::ranges::any_of(
      old.names(), [&](const std::string& name) { return alphabet.find(name).has_value(); });
  for (DiagramEdge& edge : diagram.edges) {
    std::vector<Letter> kept;
    for (const Letter letter : edge.letters) {
      const Letter place = byName ? alphabet.find(old.name(letter)).value_or(UINT32_MAX) : letter;
      if (place < alphabet.size()) kept.push_back(place);
    }
    std::ranges::sort(kept);
    edge.letters = std::move(kept);
  }
  std::erase_if(diagram.edges, [](const DiagramEdge& edge) { return edge.letters.empty(); });
  return diagram;
}

}  // namespace

SequencePanel::SequencePanel(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent),
      workspace_(workspace),
      session_(workspace.session()),
      sets_(new QComboBox),
      description_(plainLabel()),
      error_(new ErrorLabel),
      adopt_(new QPushButton(tr("Give A the letters of S"))),
      editor_(new SubstitutionEditor),
      form_(new SequenceForm),
      restrictionFile_(this),
      overview_(session_) {
  sets_->setObjectName("readyMadeSets");
  sets_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  sets_->setAccessibleName(tr("Set of substitutions"));
  sets_->setMaxVisibleItems(static_cast<int>(readyMadeSets().size()) + 1);
  for (const ReadyMadeSet& ready : readyMadeSets()) {
    sets_->addItem(qt(ready.title));
    sets_->setItemData(sets_->count() - 1, plainToolTip(qt(ready.description)), Qt::ToolTipRole);
  }
  description_->setObjectName("setDescription");
  description_->setForegroundRole(QPalette::PlaceholderText);
  error_->setObjectName("setError");
  adopt_->setObjectName("adoptLetters");
  adopt_->hide();
  arrange();

  connect(sets_, &QComboBox::activated, this, &SequencePanel::chooseReadyMade);
  connect(adopt_, &QPushButton::clicked, this, &SequencePanel::adoptLetters);
  connect(editor_, &SubstitutionEditor::edited, this, &SequencePanel::editSet);
  connect(form_, &SequenceForm::edited, &session_, &Session::editWords);
  connect(form_, &SequenceForm::restrictionFileRequested, this, &SequencePanel::openRestriction);
  connect(&session_, &Session::wordsChanged, this, [this] { form_->setChoice(session_.words()); });
  connect(&session_.answer(), &JobBase::finished, this, &SequencePanel::showFailures);
  connect(&session_.derivation(), &JobBase::finished, this, &SequencePanel::showFailures);
  connect(&restrictionFile_, &JobBase::finished, this, [this] {
    if (restrictionFile_.failure()) return workspace_.notify(restrictionFile_.failure()->message);
    WordChoice words = session_.words();
    words.restriction = *restrictionFile_.value();
    session_.editWords(words, tr("restrict the sequences"));
  });
  form_->setChoice(session_.words());
  overview_.runWhileVisible(this);
  overview_.onResult(this, [this](const auto& overview) { showSet(*overview); });
  overview_.ask([](const WordQuestion& question, Budget&) {
    return overviewOfSet(question.text(), *question.alphabet());
  });
}

void SequencePanel::arrange() {
  auto* content = new QWidget;
  auto* label = new QLabel(tr("Set S"));
  label->setBuddy(sets_);
  followFont(label, [label](const QFontMetrics& metrics) {
    label->setMinimumWidth(metrics.horizontalAdvance(tr("Sequence")));
  });
  auto* row = new QHBoxLayout;
  row->addWidget(label);
  row->addWidget(sets_, 1);
  auto* column = new QVBoxLayout(content);
  column->addLayout(row);
  column->addWidget(description_);
  column->addWidget(error_);
  column->addWidget(adopt_, 0, Qt::AlignLeft);
  column->addWidget(form_);
  QLabel* heading = shortenedLabel(tr("The substitutions of S"));
  emphasise(*heading);
  column->addSpacing(6);
  column->addWidget(heading);
  column->addWidget(editor_, 1);
  setWidget(content);
  content->setAutoFillBackground(false);
  viewport()->setAutoFillBackground(false);
  setWidgetResizable(true);
  setFrameShape(QFrame::NoFrame);
  setFocusPolicy(Qt::NoFocus);
}

void SequencePanel::showSet(const SetOverview& overview) {
  const ReadyMadeSet* ready = overview.readyMade;
  const auto own = static_cast<int>(readyMadeSets().size());
  sets_->removeItem(own);
  if (ready == nullptr || !session_.words().ownSet.empty()) sets_->addItem(tr("Your own set"));
  sets_->setCurrentIndex(ready != nullptr ? static_cast<int>(ready - readyMadeSets().data()) : own);
  description_->setText(ready != nullptr ? qt(ready->description) : QString());
  editor_->setSubstitutions(qt(overview.lines), session_.diagram().alphabet);
  description_->setVisible(ready != nullptr);
  showFailures();
}

void SequencePanel::showFailures() {
  const std::optional<Failure>& failure = session_.answer().failure();
  const bool setIsBlamed = failure && failure->place.source == "set";
  const std::shared_ptr<const SetOverview> overview = overview_.current();
  const std::optional<Alphabet> letters = setIsBlamed && overview ? overview->foreignLetters : std::nullopt;
  error_->showText(setIsBlamed ? failure->message : QString());
  adopt_->setVisible(letters.has_value());
  if (letters) {
    error_->showText(tr("This set is over %1, but A is over %2.")
                         .arg(qt(letters->listed()), qt(session_.diagram().alphabet.listed())));
  }
  form_->showFailures(failure, session_.derivation().failure());
}

void SequencePanel::chooseReadyMade(int index) {
  const bool isOwn = index == std::ssize(readyMadeSets());
  session_.editWords(
      isOwn ? withOwnSet(session_.words())
            : withReadyMadeSet(session_.words(), readyMadeSets()[index], session_.diagram().alphabet),
      tr("choose a set"));
}

void SequencePanel::editSet(const QString& text, const QString& undoText) {
  session_.editWords(withEditedSet(session_.words(), text.toStdString(), session_.diagram().alphabet),
                     undoText);
}

void SequencePanel::adoptLetters() {
  const std::shared_ptr<const SetOverview> overview = overview_.current();
  if (!overview || !overview->foreignLetters) return;
  session_.editDiagram(overLetters(session_.diagram(), *overview->foreignLetters), tr("change the alphabet"));
}

void SequencePanel::openRestriction() {
  const std::string path =
      QFileDialog::getOpenFileName(this, tr("An automaton over the names of S")).toStdString();
  if (path.empty()) return;
  restrictionFile_.start([path](Budget& budget) {
    return readingFrom(path, [&] { return writeHoa(readAutomaton(readFile(path), budget).diagram); });
  });
}

}  // namespace sadic
