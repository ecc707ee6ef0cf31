#pragma once

class QTextDocument;

namespace sadic {

struct Theme;

/// Sets a page of Markdown for reading: spaced headings, ruled tables, shaded code, and pictures that fit.
void styleManualPage(QTextDocument& page, const Theme& theme, int width);

}  // namespace sadic
