#pragma once

#include <QTextEdit>
#include <optional>

#include "core/base/error.hpp"

namespace sadic {

/// An answer, written under the last line of its statement. Lines count from 1.
struct PageNote {
  enum class Kind : std::uint8_t { True, False, Finding, Mistake, Waiting };

  std::size_t firstLine = 1;
  std::size_t lastLine = 1;
  Kind kind = Kind::Waiting;
  QString text;
  std::optional<Place> place;  ///< Of a mistake, which is underlined.
  bool isChosen = false;
};

/// A page of logic with addition, in which the answers stand between the lines. Undo is left to the window.
class PageEdit : public QTextEdit {
  Q_OBJECT

 public:
  explicit PageEdit(QWidget* parent = nullptr);

  /// Leaves the cursor where the text has changed, or at the start if it is another page.
  void showText(const QString& text);
  void setNotes(QList<PageNote> notes);
  const QList<PageNote>& notes() const { return notes_; }
  /// In bytes of UTF-8.
  std::size_t cursorOffset() const;

 signals:
  /// By the user.
  void edited(const QString& text);

 protected:
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  /// The lines of a note, which move with the text until the next notes come.
  struct Anchor {
    QTextCursor first;
    QTextCursor last;
  };

  void followText();
  void makeRoom();
  QFont noteFont() const;
  double noteIndent() const;
  QSizeF sizeOf(const PageNote& note) const;

  QString text_;
  QList<PageNote> notes_;
  QList<Anchor> anchors_;
  bool isArranging_ = false;
};

}  // namespace sadic
