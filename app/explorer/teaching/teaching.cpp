#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

#include "app/explorer/features.hpp"
#include "app/explorer/main_window.hpp"
#include "app/explorer/teaching/appearance.hpp"
#include "app/explorer/teaching/gallery.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "app/explorer/teaching/lesson_pane.hpp"
#include "app/explorer/teaching/navigation.hpp"
#include "app/explorer/teaching/stage.hpp"
#include "widgets/common/icons.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

/// A tick marks each lesson that was read to its end, and each exercise that was solved.
void addSeries(QMenu& menu, const QString& folder, LessonPane* pane) {
  int number = 0;
  for (const QString& path : lessonsIn(folder)) {
    const QString text = QString("%1. %2").arg(++number).arg(titleOfLesson(path));
    QAction* action = menu.addAction(text, pane, [pane, path] { pane->open(path); });
    action->setObjectName(path);
    const auto tick = [action, pane, path, text] {
      action->setText(pane->progress().isFinished(path) ? text + "  ✓" : text);
    };
    QObject::connect(&pane->progress(), &Progress::finishedChanged, action, tick);
    tick();
  }
}

void openExample(MainWindow& window, Stage& stage, const LessonStep& example) {
  if (stage.open(example) && !example.paragraphs.empty()) window.notify(qt(example.paragraphs.front()));
}

void showGallery(MainWindow& window, Stage& stage) {
  auto* gallery = new Gallery(showablePanels(window.panels()), &window);
  QObject::connect(gallery, &QDialog::finished, &stage, [gallery, &window, &stage](int result) {
    if (result == QDialog::Accepted && gallery->chosen() != nullptr)
      openExample(window, stage, *gallery->chosen());
    gallery->deleteLater();
  });
  gallery->open();
}

void addExamples(QMenu& menu, MainWindow& window, Stage* stage) {
  auto* reading = new Job<LessonStep>(stage);
  QObject::connect(reading, &JobBase::finished, stage, [reading, &window, stage] {
    if (const auto example = reading->value(); !reading->failure()) openExample(window, *stage, *example);
  });
  std::size_t index = 0;
  for (const QString& title : titlesOfSteps(galleryPath)) {
    menu.addAction(title, stage, [reading, &window, index] {
      reading->start([index, panels = showablePanels(window.panels())](Budget& budget) {
        return loadLesson(galleryPath, panels, budget).steps[index];
      });
    });
    ++index;
  }
}

void addStepActions(QMenu& menu, LessonPane* pane) {
  const QList<QAction*> actions{
      menu.addAction(QObject::tr("&Next step"), Qt::ALT | Qt::Key_Right, pane, [pane] { pane->move(1); }),
      menu.addAction(QObject::tr("&Previous step"), Qt::ALT | Qt::Key_Left, pane, [pane] { pane->move(-1); }),
      menu.addAction(QObject::tr("&Return to the lesson"), Qt::CTRL | Qt::Key_L, pane, &LessonPane::resume),
      menu.addAction(QObject::tr("&Hide the lesson"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, pane,
                     &QWidget::hide)};
  for (QAction* action : actions) {
    action->setEnabled(false);
    QObject::connect(pane, &LessonPane::stepShown, action, [action] { action->setEnabled(true); });
  }
}

void addLearnActions(MainWindow& window, Stage* stage, LessonPane* pane) {
  QMenu& menu = window.menu(Menu::Learn);
  addSeries(menu, ":/lessons", pane);
  menu.addSeparator();
  addSeries(*menu.addMenu(QObject::tr("&Exercises")), ":/exercises", pane);
  addExamples(*menu.addMenu(QObject::tr("E&xamples")), window, stage);
  QAction* gallery =
      menu.addAction(iconNamed("gallery"), QObject::tr("&Gallery of examples…"), Qt::CTRL | Qt::Key_G, stage,
                     [&window, stage] { showGallery(window, *stage); });
  gallery->setObjectName("gallery");
  gallery->setIconText(QObject::tr("Gallery"));
  gallery->setToolTip(QObject::tr("Open a worked example (Ctrl+G)"));
  menu.addAction(QObject::tr("&Open a lesson…"), pane, [&window, pane] {
    const QString path = QFileDialog::getOpenFileName(&window, QObject::tr("Open a lesson"), {},
                                                      QObject::tr("Lessons (*.lesson);;All files (*)"));
    if (!path.isEmpty()) pane->open(path);
  });
  menu.addSeparator();
  addStepActions(menu, pane);
  menu.addAction(QObject::tr("&Forget my progress…"), pane, [&window, pane] {
    const QString question =
        QObject::tr("Forget your place in every lesson, and your answers to all exercises?");
    if (QMessageBox::question(&window, QObject::tr("Forget my progress"), question) == QMessageBox::Yes)
      pane->progress().forget();
  });

  auto* learn = new QAction(iconNamed("lessons"), QObject::tr("Lessons"), &window);
  learn->setObjectName("learn");
  learn->setToolTip(QObject::tr("Choose a lesson or an exercise"));
  QObject::connect(learn, &QAction::triggered, &menu, [&menu] { menu.popup(QCursor::pos()); });
}

}  // namespace

void addTeaching(Workspace& workspace) {
  auto& window = static_cast<MainWindow&>(workspace);
  auto* stage = new Stage(window);
  auto* pane = new LessonPane(window, *stage);
  addLearnActions(window, stage, pane);

  auto* navigation = new Navigation(window);
  auto* appearance = new Appearance(window.menu(Menu::View), &window);
  QObject::connect(navigation, &Navigation::presentingChanged, appearance, &Appearance::setPresenting);
  QObject::connect(navigation, &Navigation::presentingChanged, pane, [pane, stage] {
    if (pane->isVisible()) stage->showViews(pane->lesson()->steps[static_cast<std::size_t>(pane->step())]);
  });
  QObject::connect(navigation, &Navigation::pageTurned, pane, [pane, navigation](int direction) {
    pane->isVisible() ? pane->move(direction) : navigation->turnView(direction);
  });
}

}  // namespace sadic
