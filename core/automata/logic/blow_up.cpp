#include "core/automata/logic/blow_up.hpp"

#include "core/base/text.hpp"

namespace sadic {
namespace {

std::string blowUpMessage(std::string_view text, TextSpan span, const LimitReached& limit) {
  const Place place = placeIn(text, span.begin);
  return "the subformula " + inQuotes(text.substr(span.begin, span.end - span.begin)) + " at line " +
         std::to_string(place.line) + ", column " + std::to_string(place.column) +
         " blows up: " + limit.what();
}

}  // namespace

FormulaBlowUp::FormulaBlowUp(std::string_view text, TextSpan span, const LimitReached& limit)
    : LimitReached(blowUpMessage(text, span, limit), limit.resource()),
      place_(placeIn(text, span.begin, span.end - span.begin)) {}

}  // namespace sadic
