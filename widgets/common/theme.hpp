#pragma once

#include <QColor>
#include <QPalette>

namespace sadic {

/// The colours of all pictures. Accepted is blue and rejected orange, which colour-blind users tell apart.
struct Theme {
  bool dark = false;
  QColor background;
  QColor surface;  ///< The inside of states and cells.
  QColor ink;
  QColor faintInk;  ///< Captions and secondary text.
  QColor grid;
  QColor accept;  ///< Strong enough for lines and text.
  QColor acceptFill;
  QColor reject;
  QColor rejectFill;
  QColor openFill;   ///< What is not resolved.
  QColor highlight;  ///< What is chosen or lit.
  QColor highlightFill;
  QColor error;
  QColor noteFill;    ///< Behind a notice.
  bool grey = false;  ///< Letters too have no hues.

  /// A soft background for the letter or substitution with that number, under text in `ink`.
  QColor letterFill(std::size_t letter) const;
  /// The same hue, strong enough for lines and dots.
  QColor letterInk(std::size_t letter) const;
};

/// Also the theme of exported pictures.
Theme lightTheme();
Theme darkTheme();
/// For print in black and white: accepted is shaded, and rejected nearly white.
Theme greyTheme();
Theme themeOf(const QPalette& palette);
QPalette paletteOf(const Theme& theme);

}  // namespace sadic
