#include "app/explorer/algebra/morphic_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "app/explorer/algebra/pause_while_hidden.hpp"
#include "app/explorer/panels/figure_panel.hpp"
#include "core/base/text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// The reason for any other limit already names its kind.
QString limitText(const MorphicChoice& chosen) {
  return (chosen.infinite ? MorphicPanel::tr("The limit is infinite. ") : QString()) + qt(chosen.reason);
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
      form_(new QFormLayout),
      readyMade_(new QComboBox),
      addLetters_(new QPushButton),
      limitLabel_(plainLabel()),
      fixedPointLabel_(plainLabel()),
      showWitness_(new QPushButton(tr("Show it"))) {
  readyMade_->setObjectName("readyMadeWord");
  readyMade_->setAccessibleName(tr("Ready-made morphic word"));
  readyMade_->setPlaceholderText(tr("Choose a ready-made word"));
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
    if (answer && answer->witness) session_.editWords(*answer->witness, tr("choose the fixed point"));
  });
  const auto refresh = whenVisible(this, [this] { compute(); });
  connect(&session, &Session::wordsChanged, this, refresh);
  connect(&session, &Session::automatonChanged, this, refresh);
  pauseWhileHidden(this, fixedPoint_, [this] { compute(); });
  connect(&limit_, &JobBase::changed, this, &MorphicPanel::showResults);
  connect(&fixedPoint_, &JobBase::changed, this, &MorphicPanel::showResults);
  showResults();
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
  connect(&limit_, &JobBase::finished, this, [this, error, field, source] {
    error->showFor(limit_.failure(), source, field);
    form_->setRowVisible(error, !error->text().isEmpty());
  });
}

void MorphicPanel::chooseReadyMade(int index) {
  session_.editWords(
      withReadyMadeWord(session_.words(), readyMadeWords()[index], session_.diagram().alphabet),
      tr("choose a ready-made word"));
}

std::vector<std::string> MorphicPanel::missingLetters() const {
  const WordChoice& words = session_.words();
  std::vector<std::string> names;
  if (!trimmed(words.pi).empty()) return names;
  try {
    names = morphicSystemOf(words, std::nullopt).letters.names();
  } catch (const InputError&) {
    return {};
  }
  std::erase_if(
      names, [this](const std::string& name) { return session_.diagram().alphabet.find(name).has_value(); });
  return names;
}

void MorphicPanel::addMissingLetters() {
  Diagram diagram = session_.diagram();
  std::vector<std::string> names = diagram.alphabet.names();
  for (const std::string& name : missingLetters()) names.push_back(name);
  diagram.alphabet = Alphabet(std::move(names));
  session_.editDiagram(std::move(diagram), tr("add letters"));
}

void MorphicPanel::showChoice() {
  const WordChoice& words = session_.words();
  const auto isChosen = [&](const ReadyMadeWord& word) {
    WordChoice readyMade = withReadyMadeWord(words, word, session_.diagram().alphabet);
    readyMade.kind = words.kind;
    return readyMade == words;
  };
  const auto chosen = std::ranges::find_if(readyMadeWords(), isChosen);
  readyMade_->setCurrentIndex(
      chosen == readyMadeWords().end() ? -1 : static_cast<int>(chosen - readyMadeWords().begin()));
}

void MorphicPanel::compute() {
  showChoice();
  limit_.start([words = session_.words(), alphabet = session_.diagram().alphabet](Budget& budget) {
    return morphicChoice(words, alphabet, budget);
  });
  fixedPoint_.start([words = session_.words(), automaton = session_.automaton()](Budget& budget) {
    const MorphicSystem system = morphicSystemOf(words, automaton->alphabet());
    const std::optional<FixedPoint> point = acceptedFixedPoint(*automaton, system, budget);
    FixedPointAnswer answer{fixedPointSentence(point, system), std::nullopt};
    if (point) answer.witness = withFixedPoint(words, *point, system);
    return answer;
  });
}

void MorphicPanel::showResults() {
  const auto limit = limit_.value();
  limitLabel_->setText(limit && !limit_.isStale() ? limitText(*limit) : staleText(limit_));
  const auto answer = fixedPoint_.isStale() ? nullptr : fixedPoint_.value();
  fixedPointLabel_->setText(answer ? qt(answer->sentence) : staleText(fixedPoint_));
  showWitness_->setVisible(answer && answer->witness);

  const std::vector<std::string> missing = limit_.failure() ? missingLetters() : std::vector<std::string>();
  addLetters_->setText(missing.size() == 1 ? tr("Add that letter to A") : tr("Add the missing letters to A"));
  form_->setRowVisible(addLetters_, !missing.empty());
}

}  // namespace sadic
