#pragma once

#include <QPushButton>
#include <functional>

namespace sadic {

class QueryBase;
class Session;

/// What the user can do about a query without a result: stop it, try again, raise the limit that it reached,
/// or take the remedy for its failure. Hidden while there is nothing to do.
class WayOnButton : public QPushButton {
  Q_OBJECT

 public:
  explicit WayOnButton(Session& session, QWidget* parent = nullptr);

  /// `query` may be null.
  void offerFor(const QueryBase* query);

 private:
  void offer(const QString& text, std::function<void()> action);

  Session& session_;
  std::function<void()> action_;
};

}  // namespace sadic
