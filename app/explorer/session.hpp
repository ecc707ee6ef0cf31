#pragma once

#include <QObject>
#include <QUndoStack>

#include "app/explorer/query.hpp"
#include "core/formats/document/translation.hpp"

namespace sadic {

/// What is chosen in one view and lit in the others. It is not saved.
struct Selection {
  std::vector<State> statesOfA;
  std::optional<State> stateOfB;
  std::optional<Integer> position;  ///< Of a letter of the word.
  /// The substitutions [first, second) of the directive sequence, counted one by one from 0.
  std::optional<std::pair<Integer, Integer>> steps;
  Word factor;
  bool operator==(const Selection&) const = default;
};

/// The limit of formulas and operations in the window, where a result is only of use if it can be drawn.
inline constexpr Limits logicLimits{.states = 200'000};

/// The open document, its undo history, and the question that it asks. Panels talk to each other only through
/// this class, and learn what follows from the question only through a `Query`.
class Session : public QObject {
  Q_OBJECT

 public:
  static constexpr std::chrono::milliseconds dragPace{100};

  explicit Session(QObject* parent = nullptr);

  const Document& document() const { return document_; }
  const Diagram& diagram() const { return document_.automaton; }
  const WordChoice& words() const { return document_.words; }
  /// The drawing as an automaton, with its state numbers.
  const std::shared_ptr<const Automaton>& automaton() const { return automaton_; }
  QUndoStack& undoStack() { return undoStack_; }

  /// One undo step. Edits in a row with the same non-empty `mergeKey` make one, until a pause in typing.
  void edit(Document document, const QString& undoText, const QString& mergeKey = {});
  /// The drawing is A from now on, whatever formula was pending.
  void editDiagram(Diagram diagram, const QString& undoText, const QString& mergeKey = {});
  void editWords(WordChoice words, const QString& undoText, const QString& mergeKey = {});
  /// A pending formula becomes A as soon as it is translated. Until then there is no question.
  void editFormula(Formula formula, const QString& undoText, const QString& mergeKey = {});
  void editTheorems(TheoremPage theorems, const QString& undoText, const QString& mergeKey = {});
  /// One move of a gesture, which is one undo step until `endMerge`. Meanwhile most queries run only at
  /// `dragPace`.
  void dragWords(WordChoice words);
  bool isDragging() const { return isDragging_; }
  /// Makes the next edit a step of its own, as at the end of a drag.
  void endMerge() { ++mergeEpoch_; }
  /// Takes the positions of an automatic first layout, which is no edit and leaves the document unmodified.
  void adoptLayout(Diagram diagram);
  /// Opens another document, with an empty history.
  void reset(Document document);
  /// An editor shows a text for A that it cannot read, or no longer does. The drawing is no A for that text.
  void setUnreadText(std::optional<Failure> failure);

  /// Null while what is on screen gives no A: see `obstacle`.
  std::shared_ptr<const Question> question() const;
  const std::shared_ptr<const WordQuestion>& wordQuestion() const { return question_->ofWord(); }
  /// Why there is no question, unless its formula is still being translated.
  std::optional<Failure> obstacle() const;
  bool isFormulaStopped() const;

  Query<Answer>& answer() { return answer_; }
  Query<Derivation, FamilyQuestion>& derivation() { return derivation_; }
  /// Of the document's formula, pending or not.
  Job<Translation>& translation() { return translation_; }

  /// Stops all work on the question, since what one view leaves undone another would take over.
  void stop();
  /// Takes up what was stopped.
  void retry();
  /// Raises that limit for every query, until another document is opened, and tries again.
  void raiseLimit(Resource resource);
  Limits raised(Limits limits) const;

  const Selection& selection() const { return selection_; }
  void select(Selection selection);

 signals:
  /// Before the signals below. No query has a current result for the old question by then.
  void questionChanged();
  /// Any change to the diagram, a move included.
  void diagramChanged();
  /// `automaton()` changed.
  void automatonChanged();
  void wordsChanged();
  /// After the signals above, for any change.
  void documentChanged();
  /// After `documentChanged`, when another document was opened.
  void documentReset();
  void selectionChanged();
  void stopRequested();
  void retryRequested();

 private:
  class Edit;
  /// Another version of the document. It has a diagram only if that differs, or may come to.
  struct Version {
    std::optional<Diagram> diagram;
    WordChoice words;
    Formula formula;
    TheoremPage theorems;
  };
  /// How often each limit has been raised.
  struct Raises {
    int states = 0;
    int time = 0;
    int memory = 0;
  };

  Version present() const;
  Version versionOf(Document document) const;
  void push(Version version, const QString& undoText, const QString& mergeKey);
  void typeText(Version version, const QString& undoText, const QString& mergeKey);
  /// Makes `version` the document, and returns the version that it replaces.
  Version apply(Version version);
  void translate();
  void followTranslation();

  Document document_;
  std::shared_ptr<const Automaton> automaton_;
  std::shared_ptr<const Question> question_;  ///< Of the drawing and the words.
  std::optional<Failure> unreadText_;
  QUndoStack undoStack_;
  int mergeEpoch_ = 0;
  std::chrono::steady_clock::time_point typedAt_;
  bool isDragging_ = false;
  Raises raises_;
  Selection selection_;
  Job<Translation> translation_;
  Query<Answer> answer_;
  Query<Derivation, FamilyQuestion> derivation_;
};

}  // namespace sadic
