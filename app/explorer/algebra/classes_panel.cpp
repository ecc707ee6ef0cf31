#include "app/explorer/algebra/classes_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QTabWidget>
#include <utility>

#include "app/explorer/algebra/algebra_inputs.hpp"
#include "app/explorer/algebra/exploration_panel.hpp"
#include "app/explorer/panels/figure_panel.hpp"
#include "core/algebra/omega_semigroup.hpp"
#include "core/words/substitution_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

ClassesPanel::ClassesPanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      pair_(session),
      catalogue_(session),
      word_(session.wordQuestion()),
      sigma_(new QLineEdit),
      mu_(new QLineEdit),
      sigmaError_(new ErrorLabel),
      muError_(new ErrorLabel),
      status_(plainLabel()),
      pages_(new QTabWidget),
      definition_(new TablePage(session, tr("Class"))),
      values_(new TablePage(session, tr("Limits"))),
      all_(new TablePage(session, tr("All classes and Φ"))),
      submonoid_(new TablePage(session, tr("Submonoid"))),
      automaton_(new ExplorationPanel(session, tr("B over classes"))),
      firstClass_(new QLineEdit) {
  makePages();
  auto* splitter = new QSplitter;
  splitter->addWidget(makeFields());
  splitter->addWidget(pages_);
  splitter->setSizes({1000, 3000});
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(splitter);

  pair_.runWhileVisible(this);
  pair_.showIn(pages_);
  pair_.setLimitsBy([&session] { return limitsForElementsOfSize(3 * session.automaton()->size()); });
  pair_.onResult(this, [this](const auto& pair) { showPair(pair); });
  catalogue_.runWhileVisible(this);
  connect(&session, &Session::questionChanged, this, &ClassesPanel::followWord);
  connect(&pair_, &JobBase::changed, this, &ClassesPanel::showStatus);
  connect(&catalogue_, &JobBase::changed, this, &ClassesPanel::showStatus);
  connect(&catalogue_, &JobBase::finished, this, [this] {
    if (pages_->currentWidget() != automaton_) computePage();
  });
  connect(pages_, &QTabWidget::currentChanged, this, &ClassesPanel::computePage);
  computePair();
}

QWidget* ClassesPanel::makeFields() {
  auto* fields = new QWidget;
  auto* form = new QFormLayout(fields);
  form->setVerticalSpacing(4);
  const auto addField = [&](const QString& letter, const char* name, QLineEdit* field, ErrorLabel* error,
                            std::optional<std::string>& typed) {
    field->setObjectName(name);
    field->setAccessibleName(tr("Substitution %1").arg(letter));
    form->addRow(letter, field);
    form->addRow(error);
    connect(field, &QLineEdit::textEdited, this, [this, &typed](const QString& text) {
      typed = text.toStdString();
      computePair();
    });
  };
  addField("σ", "classSigma", sigma_, sigmaError_, typedSigma_);
  addField("μ", "classMu", mu_, muError_, typedMu_);
  status_->setObjectName("comparison");
  form->addRow(status_);
  QLabel* hint =
      plainLabel(tr("A class cuts each image where a letter first occurs, and records the value of each "
                    "piece under every morphism h."));
  hint->setForegroundRole(QPalette::PlaceholderText);
  form->addRow(hint);
  return fields;
}

void ClassesPanel::makePages() {
  const auto addChoice = [this](auto* page, const QString& name, const QStringList& items) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(name);
    choice->setToolTip(name);
    choice->addItems(items);
    page->addControl(choice);
    connect(choice, &QComboBox::currentIndexChanged, this, &ClassesPanel::computePage);
    return choice;
  };
  const QStringList members{"σ", "μ", "σ∘μ"};
  const QStringList sets{tr("σ and μ"), tr("the set S")};
  definitionOf_ = addChoice(definition_, tr("Whose class"), members);
  valuesOf_ = addChoice(values_, tr("Whose limits"), members);
  generators_ = addChoice(submonoid_, tr("Generators"), sets);
  kindOfB_ = addChoice(automaton_, tr("Alphabet of B"), {"Ξ_L", "Ξ_L × Σ"});
  lettersOfB_ = addChoice(automaton_, tr("Classes to read"), sets);
  firstClass_->setObjectName("firstClass");
  firstClass_->setAccessibleName(tr("Number of the first class listed"));
  firstClass_->setPlaceholderText(tr("from number"));
  followFont(firstClass_,
             [this](const QFontMetrics& metrics) { firstClass_->setFixedWidth(8 * metrics.height()); });
  all_->addControl(firstClass_);
  connect(firstClass_, &QLineEdit::textEdited, this, &ClassesPanel::computePage);

  pages_->setObjectName("classPages");
  pages_->setAccessibleName(tr("Views of the classes"));
  pages_->setDocumentMode(true);
  for (QWidget* page : std::initializer_list<QWidget*>{definition_, all_, submonoid_, values_, automaton_}) {
    pages_->addTab(page, page->objectName());
  }
}

/// Another word brings its own σ.
void ClassesPanel::followWord() {
  const std::shared_ptr<const WordQuestion> before = std::exchange(word_, session_.wordQuestion());
  if (before == word_ || (!typedSigma_ && !typedMu_)) return;
  typedSigma_.reset();
  if (before->alphabet() != word_->alphabet()) typedMu_.reset();
  computePair();
}

void ClassesPanel::computePair() {
  pair_.ask([sigma = typedSigma_, mu = typedMu_](const Question& question, Budget& budget) {
    return classPairOf(question, sigma, mu, budget);
  });
}

void ClassesPanel::showPair(const std::shared_ptr<const ClassPair>& pair) {
  const Alphabet& alphabet = session_.diagram().alphabet;
  if (!typedSigma_) sigma_->setText(qt(substitutionText(pair->substitutions[0], alphabet, alphabet)));
  if (!typedMu_) mu_->setText(qt(substitutionText(pair->substitutions[1], alphabet, alphabet)));
  const std::shared_ptr<const AutomatonQuestion> ofA = session_.question()->ofAutomaton();
  const bool isAsked = catalogue_.current() || catalogue_.isRunning() || catalogue_.failure();
  if (std::exchange(counted_, ofA) != ofA || !isAsked) {
    catalogue_.setLimits(limitsForElementsOfSize(pair->morphisms.size()));
    catalogue_.askOnce(
        [pair](const AutomatonQuestion&, Budget& budget) { return ClassCatalogue(pair->morphisms, budget); });
  }
  computePage();
}

void ClassesPanel::showStatus() {
  if (pair_.isAboutToFinish()) return;
  sigmaError_->showFor(pair_.failure(), "σ", sigma_);
  muError_->showFor(pair_.failure(), "μ", mu_);
  const std::shared_ptr<const ClassPair> pair = pair_.current();
  if (pair == nullptr) {
    if (!typedSigma_) sigma_->clear();
    if (!typedMu_) mu_->clear();
    return status_->clear();
  }
  status_->setText(qt(pair->comparison) + " " +
                   (pair->isSigmaOfWord ? tr("The chosen word is built from σ.")
                                        : tr("σ is not that of the chosen word.")) +
                   (catalogue_.progress().isEmpty() ? "" : "\n" + catalogue_.progress()));
}

std::optional<ClassInputs> ClassesPanel::inputsWith(const QComboBox* setChoice) const {
  if (!pair_.current()) return std::nullopt;
  ClassInputs inputs{pair_.current(), catalogue_.current(), tr("Counting the classes…"),
                     setChoice->currentIndex() == 1};
  if (!catalogue_.isRunning() && catalogue_.failure()) {
    inputs.whyNoCatalogue = tr("The classes were not counted: %1.").arg(catalogue_.failure()->cause);
  }
  return inputs;
}

void ClassesPanel::computePage() {
  const QWidget* page = pages_->currentWidget();
  const std::optional<ClassInputs> known = inputsWith(page == automaton_ ? lettersOfB_ : generators_);
  if (!known) return;
  const ClassInputs& inputs = *known;
  if (page == definition_) {
    definition_->content().askOnce([inputs, which = definitionOf_->currentIndex()](const Question&, Budget&) {
      return definitionPageOf(inputs, which);
    });
  } else if (page == values_) {
    values_->content().askOnce([inputs, which = valuesOf_->currentIndex()](const Question&, Budget& budget) {
      return valuePageOf(inputs, which, budget);
    });
  } else if (page == all_) {
    all_->content().askOnce(
        [inputs, first = firstClass_->text().toStdString()](const Question& question, Budget& budget) {
          return cataloguePageOf(inputs, first, question, budget);
        });
  } else if (page == submonoid_) {
    const Morphisms& morphisms = inputs.pair->morphisms;
    submonoid_->content().setLimits(
        limitsForElementsOfSize(morphisms.size() * morphisms.letters() * morphisms.letters()));
    submonoid_->content().askOnce([inputs](const Question& question, Budget& budget) {
      return submonoidPageOf(inputs, question, budget);
    });
  } else {
    exploreB(inputs);
  }
}

void ClassesPanel::exploreB(const ClassInputs& inputs) {
  const bool generated = kindOfB_->currentIndex() == 1;
  automaton_->explore(
      generated ? tr("Expansions that generate an accepted word.")
                : tr("Sequences that direct an accepted word."),
      [inputs, generated](const FamilyQuestion& question, const ExplorationBounds& bounds, Budget& budget) {
        const Morphisms& morphisms = inputs.pair->morphisms;
        const NamedClasses read = classesOf(inputs.generators(question, budget), morphisms, budget);
        if (!generated) return exploreDirectedWords(morphisms, read, bounds, budget);
        return exploreGeneratedWords(morphisms, acceptingElements(morphisms.algebra()), read, bounds, budget);
      });
}

}  // namespace sadic
