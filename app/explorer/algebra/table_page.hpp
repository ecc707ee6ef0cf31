#pragma once

#include <QWidget>

#include "app/explorer/query.hpp"
#include "widgets/algebra/lazy_table.hpp"

class QHBoxLayout;
class QLabel;

namespace sadic {

/// A table and its caption, both made in the background.
class TablePage : public QWidget {
  Q_OBJECT

 public:
  struct Content {
    LazyTable table;
    QString caption;
  };

  /// The name is that of the table, for tests and for screen readers.
  TablePage(Session& session, const QString& name, QWidget* parent = nullptr);

  void addControl(QWidget* control);
  Query<Content>& content() { return content_; }
  LazyTableView& view() { return *view_; }

 private:
  LazyTableView* view_;
  QLabel* caption_;
  QHBoxLayout* row_;
  Query<Content> content_;
};

}  // namespace sadic
