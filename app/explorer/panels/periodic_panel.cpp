#include "app/explorer/panels/periodic_panel.hpp"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include "widgets/common/error_label.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

PeriodicPanel::PeriodicPanel(Session& session, QWidget* parent) : QWidget(parent) {
  auto* field = new QLineEdit;
  field->setObjectName("periodicWord");
  field->setAccessibleName(tr("Eventually periodic word"));
  auto* error = new ErrorLabel;
  QLabel* hint =
      plainLabel(tr("Write the letters, with the part that repeats in brackets: 01(10) is 0110101010… "
                    "Put blanks between letters whose names are longer than one character.\n\n"
                    "The verdict is on this word. B and the slopes are about Sturmian words, "
                    "which are never periodic."));
  hint->setForegroundRole(QPalette::PlaceholderText);
  auto* form = new QFormLayout(this);
  form->addRow(tr("Word"), field);
  form->addRow(error);
  form->addRow(hint);

  connect(field, &QLineEdit::textEdited, this, [&session](const QString& text) {
    WordChoice words = session.words();
    words.word = text.toStdString();
    session.editWords(words, tr("type the word"), "word");
  });
  connect(&session, &Session::documentChanged, this, [&session, field] {
    if (field->text() != qt(session.words().word)) field->setText(qt(session.words().word));
  });
  connect(&session.answer(), &JobBase::changed, this,
          [&session, error, field] { error->showFor(session.answer().failure(), "word", field); });
}

}  // namespace sadic
