#include "app/explorer/logic/operation_actions.hpp"

#include <QMainWindow>
#include <QMenu>
#include <QProgressDialog>

#include "core/base/text.hpp"
#include "core/sentences/operation_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

bool hasSameShape(const Automaton& left, const Automaton& right) {
  return left.size() == right.size() && left.transitions().size() == right.transitions().size() &&
         left.isDeterministic() == right.isDeterministic() && left.isBuchi() == right.isBuchi();
}

}  // namespace

OperationActions::OperationActions(Workspace& workspace)
    : QObject(&workspace.mainWindow()), workspace_(workspace), job_(workspace.session()) {
  job_.setLimits(logicLimits);
  QMenu& menu = workspace.menu(Menu::Automaton);
  menu.addSeparator();
  addOperation(Operation::Complement, "complement", tr("&Complement"), tr("complement"));
  addOperation(Operation::Determinise, "determinise", tr("&Determinise"), tr("determinise"));
  addOperation(Operation::Reduce, "reduce", tr("&Reduce"), tr("reduce"));
  menu.addSeparator();
  addQuestion(OperandDialog::Question::Intersect, "intersect", tr("&Intersect With…"));
  addQuestion(OperandDialog::Question::Unite, "unite", tr("&Unite With…"));
  addQuestion(OperandDialog::Question::Equivalent, "compare", tr("Co&mpare With…"));

  connect(&job_, &JobBase::finished, this, &OperationActions::conclude);
  connect(&job_, &JobBase::changed, this, &OperationActions::showProgress);

  QMenu* limits = menu.addMenu(tr("Raise a &Limit"));
  for (const auto& [title, resource] : {std::pair(tr("Ten Times the &States"), Resource::States),
                                        std::pair(tr("Ten Times the &Time"), Resource::Time),
                                        std::pair(tr("Twice the &Memory"), Resource::Memory)}) {
    limits->addAction(title, this,
                      [&workspace, resource = resource] { workspace.session().raiseLimit(resource); });
  }
}

void OperationActions::addOperation(Operation operation, const QString& name, const QString& title,
                                    const QString& undoText) {
  QAction* action = workspace_.menu(Menu::Automaton).addAction(title, this, [this, operation, undoText] {
    operation_ = operation;
    undoText_ = undoText;
    job_.askOnce([operation](const AutomatonQuestion& question, Budget& budget) {
      return resultOf(operation, question.automaton(), {}, budget);
    });
  });
  action->setObjectName(name);
}

void OperationActions::addQuestion(OperandDialog::Question question, const QString& name,
                                   const QString& title) {
  QAction* action = workspace_.menu(Menu::Automaton).addAction(title, this, [this, question] {
    if (dialog_ == nullptr) dialog_ = new OperandDialog(workspace_.session(), &workspace_.mainWindow());
    dialog_->ask(question);
  });
  action->setObjectName(name);
}

void OperationActions::showProgress() {
  const bool slow = !job_.progress().isEmpty();
  if (progress_ == nullptr) {
    if (!slow) return;
    progress_ = new QProgressDialog({}, tr("Stop"), 0, 0, &workspace_.mainWindow());
    progress_->setWindowTitle(tr("Working on A"));
    progress_->setMinimumWidth(56 * progress_->fontMetrics().averageCharWidth());
    connect(progress_, &QProgressDialog::canceled, &job_, &JobBase::stop);
  }
  // Without a reset, the dialog would show itself again after a while.
  if (!slow) progress_->reset();
  progress_->setLabelText(job_.progress());
  progress_->setVisible(slow);
}

void OperationActions::conclude() {
  if (job_.failure()) {
    workspace_.notify(tr("Could not %1: %2.").arg(undoText_, job_.failure()->message));
    return;
  }
  Session& session = workspace_.session();
  const std::shared_ptr<const Automaton> result = job_.current();
  const QString before = qt(counted(session.automaton()->size(), "state"));
  // The user's names and layout are worth more than a result that is no better.
  if (operation_ != Operation::Complement && hasSameShape(*result, *session.automaton())) {
    workspace_.notify(tr("Nothing is gained: A stays %1.").arg(qt(descriptionOf(*session.automaton()))));
    return;
  }
  session.editDiagram(diagramOf(*result), undoText_);
  workspace_.notify(tr("The result is %1; A had %2.").arg(qt(descriptionOf(*result)), before));
}

}  // namespace sadic
