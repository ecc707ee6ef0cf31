#include <QMainWindow>
#include <QMenu>

#include "app/explorer/editor/diagram_export.hpp"
#include "app/explorer/features.hpp"
#include "app/explorer/panels/figure_panel.hpp"
#include "widgets/editor/automaton_editor.hpp"
#include "widgets/editor/automaton_text.hpp"

namespace sadic {
namespace {

void addEditorMenus(Workspace& workspace, AutomatonEditor& editor) {
  QMenu& menu = workspace.menu(Menu::Edit);
  const DrawingActions& commands = editor.commands();
  for (const QList<QAction*>& group : {commands.clipboardActions(), commands.drawingActions()}) {
    menu.addSeparator();
    menu.addActions(group);
  }
  menu.addMenu(QObject::tr("Arran&ge"))->addActions(commands.arrangingActions());
  // A command from the menu shows the drawing that it changes.
  for (QAction* action :
       commands.drawingActions() + commands.arrangingActions() + commands.clipboardActions()) {
    QObject::connect(action, &QAction::triggered, &editor, [&workspace, &editor] {
      if (!editor.isVisible()) workspace.showPanel("draw");
    });
  }
  workspace.menu(Menu::Export)
      .addAction(QObject::tr("Automaton &A…"), &editor,
                 [&workspace] {
                   const auto diagram = std::make_shared<const Diagram>(workspace.session().diagram());
                   exportDiagram(&workspace.mainWindow(), "automaton", diagram);
                 })
      ->setObjectName("exportA");
}

void addDrawPanel(Workspace& workspace) {
  Session& session = workspace.session();
  auto* editor = new AutomatonEditor;
  QObject::connect(editor, &AutomatonEditor::edited, &session, &Session::editDiagram);
  QObject::connect(editor, &AutomatonEditor::laidOut, &session, &Session::adoptLayout);
  QObject::connect(&session, &Session::diagramChanged, editor,
                   [&session, editor] { editor->setDiagram(session.diagram()); });
  QObject::connect(&session, &Session::documentReset, editor, &AutomatonEditor::startAfresh);
  QObject::connect(&session, &Session::selectionChanged, editor,
                   [&session, editor] { editor->setLitStates(session.selection().statesOfA); });
  editor->setDiagram(session.diagram());
  workspace.addPanel(Region::Automaton, "draw", QObject::tr("Draw"), editor);
  addEditorMenus(workspace, *editor);
}

void addTextPanel(Workspace& workspace) {
  Session& session = workspace.session();
  auto* text = new AutomatonText;
  QObject::connect(text, &AutomatonText::edited, &session, [&session](const Diagram& diagram) {
    session.editDiagram(diagram, QObject::tr("edit the text"), "text");
  });
  QObject::connect(text, &AutomatonText::failureChanged, &session, &Session::setUnreadText);
  QObject::connect(&session, &Session::diagramChanged, text,
                   whenVisible(text, [&session, text] { text->setDiagram(session.diagram()); }));
  workspace.addPanel(Region::Automaton, "text", QObject::tr("Text"), text);
}

}  // namespace

void addEditorPanels(Workspace& workspace) {
  addDrawPanel(workspace);
  addTextPanel(workspace);
}

}  // namespace sadic
