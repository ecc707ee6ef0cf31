#pragma once

#include "app/explorer/shell/obstacle.hpp"
#include "widgets/common/card.hpp"

class QPushButton;
class QStackedWidget;
class QTabBar;

namespace sadic {

/// A titled part of the window, which shows one of its views. Only the views that apply have a tab.
class Pane : public Card {
  Q_OBJECT

 public:
  explicit Pane(const PanePlan& plan);

  void add(const ViewPlace& place, const QString& title, QWidget* panel);
  QStringList names() const;
  /// Those that apply.
  QStringList offeredNames() const;
  QString titleOf(const QString& name) const;
  /// Null if the pane has no views.
  const ViewPlace* front() const;
  /// A view that does not apply is replaced by the reason, and the click that would make it apply.
  void bringToFront(const QString& name);
  /// Asks again which views apply. If the front one no longer does, another stands in until it does.
  void follow(Session& session, const WordForms& forms);
  /// For the views that have no subject of their own.
  void setSubject(const QString& subject);
  void setEnlarged(bool isEnlarged);
  /// Puts the focus on the control that takes the most room, which is the picture if there is one.
  void takeFocus();

 signals:
  void frontChanged(const QString& name);
  /// Its button enlarges or restores the pane, or closes the details of the word.
  void buttonClicked();

 private:
  struct View {
    ViewPlace place;
    QString title;
    QWidget* panel;
    std::optional<Obstacle> obstacle;
  };

  QWidget* makeOffer();
  qsizetype indexOf(const QString& name) const;
  void refresh();

  bool isDetails_;
  QList<View> views_;
  QString wanted_;
  bool insists_ = false;  ///< The wanted view was asked for while it did not apply.
  QString frontName_;
  QString subject_;
  QTabBar* tabs_;
  QLabel* subjectLabel_;
  QToolButton* button_;
  QStackedWidget* pages_;
  QLabel* reason_;
  QPushButton* remedy_;
  QWidget* offer_;
};

}  // namespace sadic
