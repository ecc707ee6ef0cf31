#include "app/explorer/slopes/copy_buttons.hpp"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QToolButton>

#include "widgets/common/text.hpp"

namespace sadic {

QWidget* copyButtons(const std::function<Passage()>& passage) {
  auto* buttons = new QWidget;
  auto* row = new QHBoxLayout(buttons);
  row->setContentsMargins(0, 0, 0, 0);
  const auto add = [&](const char* name, const QString& text, std::string (*write)(const Passage&)) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setAccessibleName(text);
    QObject::connect(button, &QToolButton::clicked, button,
                     [passage, write] { QGuiApplication::clipboard()->setText(qt(write(passage()))); });
    row->addWidget(button);
  };
  add("copyText", QObject::tr("Copy text"), textOf);
  add("copyLatex", QObject::tr("Copy LaTeX"), latexOf);
  buttons->setEnabled(false);
  return buttons;
}

}  // namespace sadic
