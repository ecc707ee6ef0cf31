#pragma once

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/session.hpp"
#include "widgets/sets/findings_view.hpp"

class QToolButton;

namespace sadic {

/// The congenial expansions of the chosen sequence, beside what holds of all sequences over S.
class ExpansionsPanel : public FigurePanel {
  Q_OBJECT

 public:
  explicit ExpansionsPanel(Session& session) : ExpansionsPanel(session, new QWidget) {}

 private:
  struct DeterministicForm {
    std::size_t states;
    std::string hoa;
  };

  ExpansionsPanel(Session& session, QWidget* content);
  FindingsView* addColumn(QWidget* content, const QString& name, const QString& title);
  void showOverview();
  void chooseSequence(const QString& sequence);
  void determiniseOrSave();

  Session& session_;
  FindingsView* ofSequence_;
  FindingsView* ofSet_;
  QToolButton* deterministicButton_;
  Query<QList<Finding>> report_;
  Query<QList<Finding>, FamilyQuestion> outcome_;
  Query<QList<Finding>, FamilyQuestion> settlingBound_;
  Query<DeterministicForm, FamilyQuestion> deterministic_;
};

}  // namespace sadic
