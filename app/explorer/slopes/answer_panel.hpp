#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/sentences/math_text.hpp"

class QTabBar;

namespace sadic {

class PassageView;

/// The accepted slopes, area or sequences, as a statement to read and to copy.
class AnswerPanel : public QWidget {
  Q_OBJECT

 public:
  explicit AnswerPanel(Session& session, QWidget* parent = nullptr);

 private:
  void followWords();
  void ask();

  Session& session_;
  QTabBar* topics_;
  PassageView* view_;
  Query<Passage, FamilyQuestion> passage_;
  std::string intercept_;
  bool ceiling_ = false;
  bool isOverSet_ = false;
};

}  // namespace sadic
