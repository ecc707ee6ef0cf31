#pragma once

#include <QList>
#include <QString>
#include <functional>

class QWidget;

namespace sadic {

struct TypedExample {
  QString text;  ///< As it is typed.
  QString remark;
};

/// Things to try, one a line. It takes only the room that is left over. `choose` gets the index of the line.
QWidget* exampleList(const QString& title, const QList<TypedExample>& examples,
                     const std::function<void(qsizetype)>& choose);

}  // namespace sadic
