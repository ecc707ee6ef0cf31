#include "app/explorer/slopes/triangle_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <utility>

#include "app/explorer/slopes/zoom_panel.hpp"
#include "core/base/remedy.hpp"
#include "core/base/text.hpp"
#include "core/questions/choosing.hpp"
#include "core/questions/map_questions.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"
#include "widgets/slopes/triangle_view.hpp"

namespace sadic {
namespace {

constexpr int firstCoarseness = 4;

/// The chosen set, or else the Arnoux-Rauzy substitutions.
SubstitutionSet setOfTriangle(const FamilyQuestion& question, Budget& budget) {
  const Alphabet& alphabet = question.automaton().alphabet();
  if (alphabet.size() != 3) throw InputError("The triangle needs an automaton over three letters.");
  const auto* sequences = std::get_if<SetQuestion>(question.family(budget).get());
  if (sequences != nullptr && sequences->restriction) {
    throw InputError("This picture has every sequence, but B has only those within the restriction.", {},
                     Remedy::RemoveRestriction);
  }
  return sequences != nullptr ? sequences->set : substitutionsOf(WordClass::ArnouxRauzy, alphabet);
}

std::shared_ptr<const ConeGraph> graphOfTriangle(const FamilyQuestion& question, Budget& budget) {
  return triangleOf(question.ofAutomaton(), setOfTriangle(question, budget), budget);
}

std::optional<WordPoint> placeOfChosenWord(const Question& question, Budget& budget) {
  const SubstitutionSet set = setOfTriangle(*question.ofFamily(), budget);
  const auto* chosen = question.ofWord()->word(budget)->as<SequenceChoice>();
  if (chosen == nullptr) return std::nullopt;
  const ConeSystem cones = coneSystemOf(set, budget);
  const std::optional<Vector3> frequencies = frequenciesOf(cones, chosen->sequence);
  return frequencies ? std::optional(trianglePoint(cones, *frequencies)) : std::nullopt;
}

}  // namespace

TrianglePanel::TrianglePanel(Session& session, QWidget* parent)
    : QWidget(parent),
      session_(session),
      view_(new TriangleView),
      algorithm_(new QComboBox),
      vector_(new QLineEdit),
      error_(new ErrorLabel),
      told_(plainLabel()),
      shading_(session, view_),
      mark_(session),
      picked_(session),
      expanded_(session) {
  auto* content = new QWidget;
  auto* row = new QHBoxLayout(content);
  row->setContentsMargins(0, 0, 0, 0);
  row->setSpacing(0);
  row->addWidget(view_, 3);
  row->addWidget(makeForm(), 2);
  frame_ = new FigurePanel({}, content);
  frame_->addControl(zoomControlOf(view_));
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame_);

  shading_.onResult(this, [this](const auto& shading) { showShading(shading); });
  connect(&shading_, &JobBase::changed, this, [this] {
    if (!shading_.current() && !shading_.isAboutToFinish()) frame_->setCaption({});
  });
  connect(view_, &ZoomView::viewChanged, this, [this] { shade(firstCoarseness); });
  connect(view_, &ZoomView::picked, this, &TrianglePanel::pick);
  picked_.onResult(this, [this](const auto& sequence) {
    told_->setText(*sequence ? QString() : tr("No word was found with frequencies there."));
    if (*sequence) chooseSequence(**sequence);
  });
  mark_.runWhileVisible(view_);
  mark_.ask(placeOfChosenWord);
  expanded_.runWhileVisible(view_);
  connect(&mark_, &JobBase::changed, this, &TrianglePanel::showMark);
  connect(&expanded_, &JobBase::changed, this, &TrianglePanel::showExpansion);
  connect(&session, &Session::wordsChanged, this, &TrianglePanel::followWords);
  followWords();
  shade(firstCoarseness);
}

QWidget* TrianglePanel::makeForm() {
  algorithm_->setObjectName("algorithm");
  algorithm_->setAccessibleName(tr("Continued fraction algorithm"));
  algorithm_->setPlaceholderText(tr("The chosen set"));
  for (const ReadyMadeSet& set : readyMadeSets()) {
    if (set.keyword == "arnoux-rauzy" || set.keyword == "cassaigne-selmer" || set.keyword == "brun")
      algorithm_->addItem(qt(set.title), static_cast<int>(&set - readyMadeSets().data()));
  }
  connect(algorithm_, &QComboBox::activated, this, &TrianglePanel::chooseAlgorithm);
  vector_->setObjectName("vector");
  vector_->setAccessibleName(tr("Vector of letter frequencies"));
  vector_->setPlaceholderText("(1, sqrt(2), sqrt(3))");
  connect(vector_, &QLineEdit::textEdited, this, &TrianglePanel::expand);
  told_->setObjectName("expansion");
  told_->setAlignment(Qt::AlignTop);
  told_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

  auto* fields = new QWidget;
  auto* form = new QFormLayout(fields);
  form->addRow(tr("Algorithm"), algorithm_);
  form->addRow(tr("Frequencies"), vector_);
  form->addRow(error_);
  form->addRow(told_);
  auto* scroll = new QScrollArea;
  scroll->setFocusPolicy(Qt::NoFocus);
  scroll->setFrameShape(QFrame::NoFrame);
  scroll->setBackgroundRole(QPalette::Base);
  scroll->setWidgetResizable(true);
  scroll->setWidget(fields);
  return scroll;
}

/// Coarse first; the fine map follows when that is shown.
void TrianglePanel::shade(int coarseness) {
  MapView view = view_->view();
  view.columns = (view.columns + coarseness - 1) / coarseness;
  view.rows = (view.rows + coarseness - 1) / coarseness;
  shading_.ask([view](const FamilyQuestion& question, Budget& budget) {
    const std::shared_ptr<const ConeGraph> graph = graphOfTriangle(question, budget);
    return Shading{graph, shadeTriangle(*graph, view, budget)};
  });
}

void TrianglePanel::showShading(const std::shared_ptr<const Shading>& shading) {
  const ConeSystem& cones = shading->graph->cones;
  view_->setCorners({qt(cornerText(cones, 0)), qt(cornerText(cones, 1)), qt(cornerText(cones, 2))});
  view_->setMap(std::shared_ptr<const WordMap>(shading, &shading->map), !cones.coversDomain);
  frame_->setCaption(qt(triangleCaption(*shading->graph)));
  if (shading->map.view != view_->view()) shade(1);
}

void TrianglePanel::chooseAlgorithm(int index) {
  const QScopedValueRollback editing(isEditing_, true);
  WordChoice words = withReadyMadeSet(session_.words(), readyMadeSets()[algorithm_->itemData(index).toInt()],
                                      session_.diagram().alphabet);
  words.kind = WordKind::Sequence;
  session_.editWords(std::move(words), tr("Choose the algorithm"));
  expand();
}

void TrianglePanel::pick(const Range& x, const Range& y) {
  vector_->clear();
  expand();
  picked_.askOnce([x, y](const FamilyQuestion& question, Budget& budget) -> std::optional<std::string> {
    const SubstitutionSet set = setOfTriangle(question, budget);
    const ConeSystem cones = coneSystemOf(set, budget);
    for (const int reach : {0, 4}) {  // A set with holes is hard to hit.
      const MapView near{Range{x.low - reach * x.width(), x.high + reach * x.width()},
                         Range{y.low - reach * y.width(), y.high + reach * y.width()}};
      if (const auto sequence = sequenceInside(cones, near, budget))
        return sequenceText(*sequence, set.names);
    }
    return std::nullopt;
  });
}

void TrianglePanel::expand() {
  constexpr std::size_t leastSteps = 24;
  const std::string text = vector_->text().toStdString();
  choosesExpansion_ = !trimmed(text).empty();
  if (!choosesExpansion_) return expanded_.forget();
  picked_.forget();
  expanded_.ask([text](const FamilyQuestion& question, Budget& budget) {
    const FrequencyVector vector = readingFrom("frequencies", [&] { return parseFrequencies(text, budget); });
    const std::shared_ptr<const ConeGraph> graph = graphOfTriangle(question, budget);
    VectorExpansion expansion = expandVector(*graph, vector, leastSteps, budget);
    Expanded expanded;
    expanded.sentences = sentencesOf(expansion, *graph);
    if (expansion.place) expanded.place = trianglePoint(graph->cones, *expansion.place);
    const std::optional<PackedWord> loop = primitiveLoopOf(graph->cones);
    if (loop && expansion.end == VectorExpansion::End::GoesOn) {
      if (!expansion.settled) expansion.steps.resize(leastSteps);
      expanded.sequence = sequenceText({packed(expansion.steps), *loop}, graph->set.names);
    }
    return expanded;
  });
}

void TrianglePanel::showExpansion() {
  if (expanded_.isAboutToFinish()) return;
  const std::optional<Failure> failure = expanded_.hasWork() ? expanded_.failure() : std::nullopt;
  error_->showFor(failure, "frequencies", vector_);
  showMark();
  const std::shared_ptr<const Expanded> expanded = expanded_.current();
  if (expanded == nullptr)
    return told_->setText(failure && failure->isLimit ? failure->message : expanded_.progress());
  QStringList lines{
      qt(expanded->sentences.verdict), qt(expanded->sentences.expansion), qt(expanded->sentences.words),
      expanded->sequence.empty() ? tr("The other views keep the sequence that was chosen before.")
                                 : tr("The other views show a sequence that starts so, and then repeats.")};
  lines.removeAll(QString());
  told_->setText(lines.join("\n\n"));
  if (std::exchange(choosesExpansion_, false) && !expanded->sequence.empty())
    chooseSequence(expanded->sequence);
}

void TrianglePanel::chooseSequence(const std::string& sequence) {
  const QScopedValueRollback editing(isEditing_, true);
  WordChoice words = session_.words();
  if (words.kind != WordKind::Sequence)
    words = withClassSequence(std::move(words), WordClass::ArnouxRauzy, sequence);
  words.sequence = sequence;
  session_.editWords(std::move(words), tr("Choose frequencies"), "triangle");
}

void TrianglePanel::followWords() {
  const WordChoice& words = session_.words();
  const ReadyMadeSet* set = words.kind == WordKind::Sequence ? readyMadeSetOf(words) : nullptr;
  algorithm_->setCurrentIndex(words.kind != WordKind::Sequence ? 0
                              : set != nullptr
                                  ? algorithm_->findData(static_cast<int>(set - readyMadeSets().data()))
                                  : -1);
  if (isEditing_) return;
  picked_.forget();
  vector_->clear();
  expand();
}

void TrianglePanel::showMark() {
  if (const std::shared_ptr<const Expanded> expanded = expanded_.current())
    return view_->setChosen(expanded->place);
  if (!mark_.isAboutToFinish()) view_->setChosen(mark_.current() ? *mark_.current() : std::nullopt);
}

}  // namespace sadic
