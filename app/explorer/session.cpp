#include "app/explorer/session.hpp"

#include <QScopedValueRollback>
#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/text.hpp"

namespace sadic {
namespace {

/// Whether more than one character was taken out at once, as when a selected formula is typed over.
bool replacesText(std::string_view before, std::string_view after) {
  const auto start = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  before.remove_prefix(start);
  after.remove_prefix(start);
  const auto end =
      std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin();
  before.remove_suffix(static_cast<std::size_t>(end));
  return characterCount(before) > 1;
}

bool replacesText(const WordChoice& before, const WordChoice& after) {
  return std::ranges::any_of(std::array{&WordChoice::slope, &WordChoice::intercept, &WordChoice::digits,
                                        &WordChoice::sequence, &WordChoice::restriction, &WordChoice::sigma,
                                        &WordChoice::pi, &WordChoice::start, &WordChoice::word},
                             [&](const auto field) { return replacesText(before.*field, after.*field); });
}

}  // namespace

/// Swaps the document with the other version of it.
class Session::Edit : public QUndoCommand {
 public:
  Edit(Session& session, Version other, const QString& text, QString mergeKey)
      : QUndoCommand(text),
        session_(session),
        other_(std::move(other)),
        mergeKey_(std::move(mergeKey)),
        mergeEpoch_(session.mergeEpoch_) {}

  void undo() override {
    session_.endMerge();
    redo();
  }
  void redo() override { other_ = session_.apply(std::move(other_)); }
  int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }
  bool mergeWith(const QUndoCommand* command) override {
    const auto& later = static_cast<const Edit&>(*command);
    if (later.mergeKey_ != mergeKey_ || later.mergeEpoch_ != mergeEpoch_) return false;
    if (!other_.diagram) other_.diagram = later.other_.diagram;
    return true;
  }

 private:
  Session& session_;
  Version other_;
  QString mergeKey_;
  int mergeEpoch_;
};

Session::Session(QObject* parent)
    : QObject(parent),
      automaton_(std::make_shared<const Automaton>()),
      question_(std::make_shared<const Question>(Automaton(), document_.words)),
      undoStack_(this),
      translation_(this),
      answer_(*this),
      derivation_(*this) {
  connect(&translation_, &JobBase::changed, this, &Session::followTranslation);
  answer_.ask([](const Question& question, Budget& budget) { return question.answer(budget); });
  derivation_.ask([](const FamilyQuestion& question, Budget& budget) { return question.derivation(budget); });
}

Session::Version Session::present() const {
  return {std::nullopt, document_.words, document_.formula, document_.theorems};
}

Session::Version Session::versionOf(Document document) const {
  Version version{std::nullopt, std::move(document.words), std::move(document.formula),
                  std::move(document.theorems)};
  if (version.formula.isPending || document.automaton != diagram())
    version.diagram = std::move(document.automaton);
  return version;
}

void Session::push(Version version, const QString& undoText, const QString& mergeKey) {
  if ((!version.diagram || *version.diagram == diagram()) && version.words == words() &&
      version.formula == document_.formula && version.theorems == document_.theorems) {
    return;
  }
  undoStack_.push(new Edit(*this, std::move(version), undoText, mergeKey));
}

void Session::typeText(Version version, const QString& undoText, const QString& mergeKey) {
  constexpr std::chrono::seconds pause{3};
  const auto now = std::chrono::steady_clock::now();
  if (now - std::exchange(typedAt_, now) > pause || replacesText(words(), version.words) ||
      replacesText(document_.formula.text, version.formula.text) ||
      replacesText(document_.theorems.text, version.theorems.text)) {
    endMerge();
  }
  push(std::move(version), undoText, mergeKey);
}

void Session::edit(Document document, const QString& undoText, const QString& mergeKey) {
  push(versionOf(std::move(document)), undoText, mergeKey);
}

void Session::editDiagram(Diagram diagram, const QString& undoText, const QString& mergeKey) {
  Version version = present();
  version.formula.isPending = false;
  if (diagram.alphabet != document_.automaton.alphabet) version.formula.letters.clear();
  version.diagram = std::move(diagram);
  push(std::move(version), undoText, mergeKey);
}

void Session::editWords(WordChoice words, const QString& undoText, const QString& mergeKey) {
  Version version = present();
  version.words = std::move(words);
  typeText(std::move(version), undoText, mergeKey);
}

void Session::editFormula(Formula formula, const QString& undoText, const QString& mergeKey) {
  Version version = present();
  version.formula = std::move(formula);
  if (version.formula.isPending) version.diagram = diagram();
  typeText(std::move(version), undoText, mergeKey);
}

void Session::editTheorems(TheoremPage theorems, const QString& undoText, const QString& mergeKey) {
  Version version = present();
  version.theorems = std::move(theorems);
  typeText(std::move(version), undoText, mergeKey);
}

void Session::dragWords(WordChoice words) {
  const QScopedValueRollback dragging(isDragging_, true);
  Version version = present();
  version.words = std::move(words);
  push(std::move(version), tr("choose a word"), "drag the word");
}

void Session::adoptLayout(Diagram diagram) {
  Version version = present();
  version.diagram = std::move(diagram);
  apply(std::move(version));
}

void Session::reset(Document document) {
  undoStack_.clear();
  raises_ = {};
  select({});
  apply(versionOf(std::move(document)));
  setUnreadText(std::nullopt);
  emit documentReset();
}

void Session::setUnreadText(std::optional<Failure> failure) {
  if (!failure && !unreadText_) return;
  unreadText_ = std::move(failure);
  if (unreadText_) unreadText_->place.source = "text of A";
  emit questionChanged();
}

void Session::select(Selection selection) {
  if (selection == selection_) return;
  selection_ = std::move(selection);
  emit selectionChanged();
}

std::shared_ptr<const Question> Session::question() const {
  return document_.formula.isPending || unreadText_ ? nullptr : question_;
}

bool Session::isFormulaStopped() const {
  return document_.formula.isPending && !translation_.isRunning() && translation_.isStale() &&
         !translation_.failure();
}

std::optional<Failure> Session::obstacle() const {
  if (unreadText_ || !document_.formula.isPending) return unreadText_;
  if (translation_.isRunning() || !translation_.isStale()) return std::nullopt;
  const QString stopped = tr("its translation was stopped");
  Failure failure = translation_.failure().value_or(Failure{stopped, stopped});
  if (failure.place.source.empty()) failure.place.source = "formula";
  return failure;
}

Session::Version Session::apply(Version version) {
  const bool newDiagram = version.diagram && *version.diagram != document_.automaton;
  const bool newLetters = newDiagram && version.diagram->alphabet != diagram().alphabet;
  const bool newWords = version.words != document_.words;
  const Formula& formula = document_.formula;
  const bool newFormula =
      version.formula.language != formula.language || version.formula.text != formula.text ||
      version.formula.letters != formula.letters || (version.formula.isPending && !formula.isPending);
  const std::shared_ptr<const Question> asked = question();
  if (version.diagram) std::swap(document_.automaton, *version.diagram);
  std::swap(document_.words, version.words);
  std::swap(document_.formula, version.formula);
  std::swap(document_.theorems, version.theorems);

  bool newAutomaton = false;
  if (newDiagram) {
    auto automaton = std::make_shared<const Automaton>(automatonOf(document_.automaton));
    newAutomaton = *automaton != *automaton_;
    if (newAutomaton) automaton_ = std::move(automaton);
  }
  const Selection before = selection_;
  if (newAutomaton || newWords) {
    const std::shared_ptr<const Question> old = question_;
    question_ = std::make_shared<const Question>(
        newAutomaton ? std::make_shared<const AutomatonQuestion>(automaton_) : old->ofAutomaton(), words(),
        old.get());
    selection_ = {.stateOfB = question_->ofFamily() == old->ofFamily() ? before.stateOfB : std::nullopt};
  }
  if (newAutomaton || newFormula) unreadText_.reset();
  if (newFormula || newLetters || (newWords && formula.isPending)) translate();

  if (question() != asked || question() == nullptr) emit questionChanged();
  if (newDiagram) emit diagramChanged();
  if (newAutomaton) emit automatonChanged();
  if (newWords) emit wordsChanged();
  if (selection_ != before) emit selectionChanged();
  emit documentChanged();
  return version;
}

void Session::translate() {
  if (trimmed(document_.formula.text).empty() && !document_.formula.isPending) return translation_.stop();
  translation_.setLimits(raised(logicLimits));
  translation_.start([formula = document_.formula, drawn = diagram().alphabet, words = words()](
                         Budget& budget) { return translationOf(formula, drawn, budget, words); });
}

void Session::followTranslation() {
  if (!document_.formula.isPending || translation_.isRunning()) return;
  const std::shared_ptr<const Translation> translated = translation_.current();
  if (translated == nullptr) return emit questionChanged();
  Version version = present();
  version.formula.isPending = false;
  if (translated->automaton != *automaton_) version.diagram = diagramOf(translated->automaton);
  apply(std::move(version));
}

void Session::stop() {
  translation_.stop();
  emit stopRequested();
}

void Session::retry() {
  if (translation_.isStale() && !translation_.isRunning()) translate();
  if (question() == nullptr) emit questionChanged();
  emit retryRequested();
}

void Session::raiseLimit(Resource resource) {
  constexpr int mostRaises = 6;
  int& raises = resource == Resource::States ? raises_.states
                : resource == Resource::Time ? raises_.time
                                             : raises_.memory;
  raises = std::min(raises + 1, mostRaises);
  retry();
}

Limits Session::raised(Limits limits) const {
  for (int raise = 0; raise < raises_.states; ++raise) limits.states *= 10;
  if (limits.seconds) *limits.seconds *= std::pow(10, raises_.time);
  limits.memoryBytes <<= raises_.memory;
  return limits;
}

}  // namespace sadic
