#pragma once

#include <QWidget>

#include "app/explorer/derived/sequence_builder.hpp"
#include "app/explorer/session.hpp"
#include "core/questions/derived_path.hpp"

class QLabel;
class QToolButton;

namespace sadic {

class DerivedViews;

/// B, with the path of the chosen word lit. The user can look inside a state, or click a sequence together.
class DerivedPanel : public QWidget {
  Q_OBJECT

 public:
  explicit DerivedPanel(Session& session, QWidget* parent = nullptr);

  DerivedViews& views() { return *views_; }
  /// What is lit, once it is known.
  std::shared_ptr<const DerivedPath> path() const;
  void exportB();

 private:
  QWidget* makeControls();
  void showDerivation();
  void refresh();
  QString caption() const;
  void chooseState(std::size_t state);
  void chooseEdge(std::size_t edge);
  void chooseExample(Verdict verdict);
  void adoptWalk();

  Session& session_;
  std::shared_ptr<const Derivation> shown_;
  Query<std::optional<DerivedPath>> path_;
  std::optional<SequenceBuilder> builder_;
  DerivedViews* views_;
  QLabel* caption_;
  QToolButton* build_ = nullptr;
  QToolButton* back_ = nullptr;
  QToolButton* examples_ = nullptr;
};

}  // namespace sadic
