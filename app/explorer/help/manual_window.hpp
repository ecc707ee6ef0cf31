#pragma once

#include <QDialog>

class QLineEdit;
class QToolButton;
class QTreeWidget;
class QTextBrowser;

namespace sadic {

/// The manual, with its contents or the results of a search beside the page.
class ManualWindow : public QDialog {
  Q_OBJECT

 public:
  explicit ManualWindow(QWidget* parent);

  /// Such as "slopes.md#map". Without such a heading, the page is shown from its top.
  void showAddress(const QString& address);
  QString address() const { return history_.isEmpty() ? QString() : history_.last(); }

 protected:
  void resizeEvent(QResizeEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  void listSections();
  void followLink(const QUrl& link);
  void display();
  void markMatches();

  QLineEdit* query_;
  QTreeWidget* contents_;
  QTextBrowser* page_;
  QToolButton* back_;
  QStringList history_;
};

}  // namespace sadic
