#pragma once

#include "app/explorer/session.hpp"
#include "core/questions/read_page.hpp"

namespace sadic {

/// A statement that takes longer makes way for the next, until the user raises the limit.
inline constexpr Limits theoremLimits{.states = 20'000'000, .seconds = 60};

/// A statement, by its page and the cursor's place in it. Work in the background captures this.
struct StatementChoice {
  /// The page as it was read, and the statement's place among its entries.
  struct Found {
    ReadPage page;
    std::optional<std::size_t> entry;  ///< Missing if the page has no statement.
  };

  TheoremPage page;
  std::size_t cursor = 0;
  std::shared_ptr<const Cache> families;

  Found read(const WordQuestion& word, Budget& budget) const;
};

/// The statement that the cursor is in, and the values to try in it: what the panels of theorems share.
class ChosenStatement : public QObject {
  Q_OBJECT

 public:
  ChosenStatement(Session& session, QObject* parent);

  Session& session() { return session_; }
  const StatementChoice& choice() const { return choice_; }
  /// `isOtherStatement` is false if the cursor only moves within one.
  void moveCursor(std::size_t offset, bool isOtherStatement);

  /// For the free variables, as typed. They are forgotten when the statement changes.
  const std::string& values() const { return values_; }
  void setValues(std::string values);

 signals:
  void pageChanged();
  /// Also after `pageChanged`.
  void statementChanged();
  /// Also after `statementChanged`.
  void valuesChanged();

 private:
  void announce();

  Session& session_;
  StatementChoice choice_;
  std::string values_;
};

}  // namespace sadic
