#pragma once

#include <QWidget>
#include <memory>

#include "core/sentences/proof_text.hpp"

class QTabBar;

namespace sadic {

class GraphView;
class PassageView;

/// A proof, one step at a time: the row of its steps, and the words and the automaton of one of them.
class ProofView : public QWidget {
  Q_OBJECT

 public:
  explicit ProofView(QWidget* parent = nullptr);

  /// Stays at the same step, or at the last if that was shown.
  void setProof(std::shared_ptr<const WrittenProof> proof);

 signals:
  /// The user clicked this state of A.
  void stateChosen(sadic::State state);

 private:
  void showStep();

  std::shared_ptr<const WrittenProof> proof_;
  QTabBar* steps_;
  PassageView* prose_;
  GraphView* graph_;
};

}  // namespace sadic
