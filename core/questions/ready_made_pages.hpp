#pragma once

#include <span>

#include "core/formats/document.hpp"

namespace sadic {

/// A page of classic results.
struct ReadyMadePage {
  std::string_view title;
  TheoremScope scope;
  std::string_view word;  ///< The name of a ready-made word; empty for a page about a family.
  std::string_view text;
};

std::span<const ReadyMadePage> readyMadePages();

/// The document with that page, and with its word if it has one.
Document withReadyMadePage(Document document, const ReadyMadePage& page);

}  // namespace sadic
