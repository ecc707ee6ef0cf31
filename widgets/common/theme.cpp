#include "widgets/common/theme.hpp"

#include <array>

namespace sadic {

QColor Theme::letterInk(std::size_t letter) const {
  constexpr std::array<QRgb, 8> hues{0x7a8796, 0x009e73, 0xcc79a7, 0xc9a400,
                                     0x56b4e9, 0xa0623a, 0x6f63c9, 0x86a82d};
  constexpr std::array<QRgb, 4> greys{0x909090, 0x202020, 0xb0b0b0, 0x606060};
  return {grey ? greys[letter % greys.size()] : hues[letter % hues.size()]};
}

QColor Theme::letterFill(std::size_t letter) const {
  const QColor hue = letterInk(letter);
  const float share = letter == 0 ? 0.16F : 0.38F;
  const auto mix = [share](float over, float under) { return share * over + (1 - share) * under; };
  return QColor::fromRgbF(mix(hue.redF(), background.redF()), mix(hue.greenF(), background.greenF()),
                          mix(hue.blueF(), background.blueF()));
}

Theme lightTheme() {
  return {.dark = false,
          .background = QRgb{0xffffff},
          .surface = QRgb{0xf5f7fa},
          .ink = QRgb{0x1c2430},
          .faintInk = QRgb{0x5c6775},
          .grid = QRgb{0xd8dde4},
          .accept = QRgb{0x0068a8},
          .acceptFill = QRgb{0xb5d9f2},
          .reject = QRgb{0xb34a00},
          .rejectFill = QRgb{0xfbd5a8},
          .openFill = QRgb{0xdfe2e6},
          .highlight = QRgb{0x9c1f8f},
          .highlightFill = QRgb{0xf6dcf2},
          .error = QRgb{0xb3261e},
          .noteFill = QRgb{0xdfeaf5}};
}

Theme darkTheme() {
  return {.dark = true,
          .background = QRgb{0x191d24},
          .surface = QRgb{0x262c36},
          .ink = QRgb{0xe6eaf0},
          .faintInk = QRgb{0xa0aab8},
          .grid = QRgb{0x3c4450},
          .accept = QRgb{0x6cbdf2},
          .acceptFill = QRgb{0x1b4e73},
          .reject = QRgb{0xf5a55a},
          .rejectFill = QRgb{0x7a4815},
          .openFill = QRgb{0x3a404a},
          .highlight = QRgb{0xf08ae0},
          .highlightFill = QRgb{0x57294f},
          .error = QRgb{0xff8f85},
          .noteFill = QRgb{0x263648}};
}

Theme greyTheme() {
  Theme theme = lightTheme();
  theme.grey = true;
  theme.ink = theme.accept = theme.reject = theme.highlight = theme.error = Qt::black;
  theme.surface = theme.rejectFill = QRgb{0xfafafa};
  theme.faintInk = QRgb{0x606060};
  theme.grid = theme.highlightFill = QRgb{0xdcdcdc};
  theme.acceptFill = QRgb{0xb8b8b8};
  theme.openFill = QRgb{0xe4e4e4};
  return theme;
}

Theme themeOf(const QPalette& palette) {
  return palette.color(QPalette::Base).lightness() < 128 ? darkTheme() : lightTheme();
}

QPalette paletteOf(const Theme& theme) {
  const QColor window = theme.dark ? QRgb{0x101318} : QRgb{0xeff1f5};
  QPalette palette(theme.dark ? QColor(QRgb{0x252a33}) : QColor(QRgb{0xf7f8fa}), window);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, theme.ink);
    palette.setColor(QPalette::Disabled, role, theme.dark ? QRgb{0x707a88} : QRgb{0x939ca8});
  }
  palette.setColor(QPalette::Base, theme.background);
  palette.setColor(QPalette::AlternateBase, theme.surface);
  palette.setColor(QPalette::ToolTipBase, theme.surface);
  palette.setColor(QPalette::PlaceholderText, theme.faintInk);
  palette.setColor(QPalette::Mid, theme.grid);
  palette.setColor(QPalette::Highlight, theme.accept);
  palette.setColor(QPalette::HighlightedText, theme.background);
  palette.setColor(QPalette::Link, theme.accept);
  return palette;
}

}  // namespace sadic
