#pragma once

class QWidget;

namespace sadic {

/// Gives the application its look: Qt's Fusion style, made flat and rounded, in the colours of the theme.
void useFlatStyle();

/// Fills a button with the accent colour, as the thing to press next.
void makePrimary(QWidget& button);

}  // namespace sadic
