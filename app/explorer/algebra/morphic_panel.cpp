#include "app/explorer/algebra/morphic_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/base/text.hpp"
#include "core/sentences/morphic_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// The reason for any other limit already names its kind.
QString limitText(const MorphicChoice& chosen) {
  return (chosen.limit.isInfinite() ? MorphicPanel::tr("The limit is infinite. ") : QString()) +
         qt(reasonFor(chosen.limit, chosen.system.sigma, chosen.system.letters));
}

/// What to write in place of a result that is stale. Bad input is explained under its field instead.
QString staleText(const JobBase& job) {
  if (!job.failure()) return job.progress();
  return job.failure()->isLimit ? job.failure()->message : QString();
}

}  // namespace

MorphicPanel::MorphicPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      word_(session),
      fixedPoint_(session),
      form_(new QFormLayout),
      readyMade_(new QComboBox),
      addLetters_(new QPushButton),
      limitLabel_(plainLabel()),
      fixedPointLabel_(plainLabel()),
      showWitness_(new QPushButton(tr("Show it"))) {
  readyMade_->setObjectName("readyMadeWord");
  readyMade_->setAccessibleName(tr("Ready-made morphic word"));
  for (const ReadyMadeWord& word : readyMadeWords()) readyMade_->addItem(qt(word.name));
  addLetters_->setObjectName("addMissingLetters");
  addLetters_->setToolTip(tr("The new letters have no transitions until you draw them"));
  limitLabel_->setObjectName("limitKind");
  fixedPointLabel_->setObjectName("fixedPoint");
  showWitness_->setObjectName("showFixedPoint");
  showWitness_->setAccessibleName(tr("Choose this fixed point as the word"));
  showWitness_->setToolTip(showWitness_->accessibleName());

  form_->setVerticalSpacing(4);
  form_->addRow(tr("Word"), readyMade_);
  addField(tr("σ"), tr("Substitution σ"), "sigma", &WordChoice::sigma, "0->01, 1->0");
  form_->addRow(addLetters_);
  addField(tr("π"), tr("Substitution π, applied last"), "pi", &WordChoice::pi,
           tr("none: letters stay as they are"));
  addField(tr("Start"), tr("Start word u"), "start", &WordChoice::start, tr("the first letter"));
  auto* row = new QHBoxLayout;
  row->addWidget(fixedPointLabel_, 1);
  row->addWidget(showWitness_);
  auto* column = new QVBoxLayout(this);
  column->addLayout(form_);
  column->addWidget(limitLabel_);
  column->addLayout(row);
  column->addStretch();

  connect(readyMade_, &QComboBox::activated, this, &MorphicPanel::chooseReadyMade);
  connect(addLetters_, &QPushButton::clicked, this, &MorphicPanel::addMissingLetters);
  connect(showWitness_, &QPushButton::clicked, this, [this] {
    const auto answer = fixedPoint_.current();
    if (answer && answer->point)
      session_.editWords(withFixedPoint(session_.words(), *answer->point, answer->system),
                         tr("choose the fixed point"));
  });
  askQueries();
}

void MorphicPanel::addField(const QString& label, const QString& description, const char* source,
                            std::string WordChoice::* member, const QString& placeholder) {
  auto* field = new QLineEdit;
  field->setObjectName(source);
  field->setAccessibleName(description);
  field->setToolTip(description);
  field->setPlaceholderText(placeholder);
  field->setMaxLength(INT_MAX);
  auto* error = new ErrorLabel;
  error->setObjectName(field->objectName() + "Error");
  form_->addRow(label, field);
  form_->addRow(error);

  connect(field, &QLineEdit::textEdited, this, [this, member, source](const QString& text) {
    WordChoice words = session_.words();
    words.kind = WordKind::Morphic;
    words.*member = text.toStdString();
    session_.editWords(words, tr("type the morphic word"), source);
  });
  const auto showText = [this, member, field] {
    if (field->text() != qt(session_.words().*member)) field->setText(qt(session_.words().*member));
  };
  connect(&session_, &Session::wordsChanged, this, showText);
  showText();
  connect(&word_, &JobBase::finished, this, [this, error, field, source] {
    error->showFor(word_.failure(), source, field);
    form_->setRowVisible(error, !error->text().isEmpty());
  });
}

void MorphicPanel::chooseReadyMade(int index) {
  const WordChoice& words = session_.words();
  const bool isOwn = index == std::ssize(readyMadeWords());
  if (isOwn && readyMadeWordOf(words, session_.diagram().alphabet) == nullptr) return;
  session_.editWords(isOwn ? withOwnWord(words)
                           : withReadyMadeWord(words, readyMadeWords()[index], session_.diagram().alphabet),
                     tr("choose a ready-made word"));
}

void MorphicPanel::addMissingLetters() {
  Diagram diagram = session_.diagram();
  std::vector<std::string> names = diagram.alphabet.names();
  for (const std::string& name : lettersMissingFrom(diagram.alphabet, session_.words()))
    names.push_back(name);
  diagram.alphabet = Alphabet(std::move(names));
  session_.editDiagram(std::move(diagram), tr("add letters"));
}

void MorphicPanel::showChoice() {
  const ReadyMadeWord* ready = readyMadeWordOf(session_.words(), session_.diagram().alphabet);
  const auto own = static_cast<int>(readyMadeWords().size());
  readyMade_->removeItem(own);
  if (ready == nullptr || !session_.words().ownSigma.empty()) readyMade_->addItem(tr("Your own word"));
  readyMade_->setCurrentIndex(ready != nullptr ? static_cast<int>(ready - readyMadeWords().data()) : own);
}

void MorphicPanel::askQueries() {
  for (QueryBase* query : std::initializer_list<QueryBase*>{&word_, &fixedPoint_}) {
    query->runWhileVisible(this);
    connect(query, &JobBase::changed, this, &MorphicPanel::showResults);
  }
  connect(&word_, &JobBase::finished, this, &MorphicPanel::showChoice);
  word_.ask([](const WordQuestion& question, Budget& budget) { return question.word(budget); });
  fixedPoint_.ask([](const FamilyQuestion& question, Budget& budget) {
    const auto* system = std::get_if<MorphicSystem>(question.family(budget).get());
    if (system == nullptr) return FixedPointAnswer();
    const std::optional<FixedPoint> point = acceptedFixedPoint(question.automaton(), *system, budget);
    return FixedPointAnswer{fixedPointSentence(point, *system), *system, point};
  });
}

void MorphicPanel::showResults() {
  if (word_.isAboutToFinish()) return;
  const std::shared_ptr<const ChosenWord> word = word_.current();
  const MorphicChoice* chosen = word ? word->as<MorphicChoice>() : nullptr;
  limitLabel_->setText(chosen != nullptr ? limitText(*chosen) : staleText(word_));
  const auto answer = fixedPoint_.current();
  fixedPointLabel_->setText(answer ? qt(answer->sentence) : staleText(fixedPoint_));
  showWitness_->setVisible(answer && answer->point);

  const std::vector<std::string> missing =
      word_.failure() ? lettersMissingFrom(session_.diagram().alphabet, session_.words())
                      : std::vector<std::string>();
  addLetters_->setText(missing.size() == 1 ? tr("Add that letter to A") : tr("Add the missing letters to A"));
  form_->setRowVisible(addLetters_, !missing.empty());
}

}  // namespace sadic
