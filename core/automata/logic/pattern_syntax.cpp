#include "core/automata/logic/pattern_syntax.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// Padding stays, as it is part of what was typed.
TextSpan withoutBlanks(std::string_view text, TextSpan span) {
  while (span.begin < span.end && isBlank(text[span.begin]) && text[span.begin] != spellingPadding)
    ++span.begin;
  while (span.begin < span.end && isBlank(text[span.end - 1])) --span.end;
  return span;
}

/// The first comma from `begin` on that is not inside a quoted letter.
std::size_t nextComma(std::string_view text, std::size_t begin) {
  bool quoted = false;
  for (std::size_t at = begin; at < text.size(); ++at) {
    if (text[at] == ',' && !quoted) return at;
    if (text[at] == '"') quoted = !quoted;
    if (text[at] == '\\' && quoted) ++at;
  }
  return std::string_view::npos;
}

PatternOf<TextSpan> splitLetterPattern(std::string_view text, std::size_t begin) {
  const std::string plain = lowerCase(plainSpelling(text));
  const std::size_t at = plain.rfind(" at");
  if (at == std::string_view::npos || at < begin) {
    throw InputError("expected 'at' and a position, as in 'letter 1 at 10'", placeIn(text, text.size()));
  }
  const std::size_t mod = plain.find("mod", at);
  PatternOf<TextSpan> fields{.kind = PatternKind::LetterAt,
                             .u = withoutBlanks(plain, {begin, at}),
                             .a = withoutBlanks(plain, {at + 3, std::min(mod, text.size())})};
  if (mod != std::string_view::npos) {
    fields.kind = PatternKind::LetterInClass;
    fields.b = withoutBlanks(text, {mod + 3, text.size()});
  }
  return fields;
}

}  // namespace

std::string patternText(const PatternOf<std::string>& fields) {
  switch (fields.kind) {
    case PatternKind::Never:
      return "never " + fields.u;
    case PatternKind::Occurs:
      return "occurs " + fields.u;
    case PatternKind::Recurs:
      return "recurs " + fields.u;
    case PatternKind::LetterAt:
      return "letter " + fields.u + " at " + fields.a;
    case PatternKind::LetterInClass:
      return "letter " + fields.u + " at " + fields.a + " mod " + fields.b;
    default:
      return "gaps " + joined({fields.u, fields.v, fields.a, fields.b}, ",");
  }
}

PatternOf<TextSpan> splitPattern(std::string_view text) {
  Scanner in(text);
  const auto factor = [&](PatternKind kind) {
    return PatternOf<TextSpan>{.kind = kind, .u = withoutBlanks(text, {in.since(0).end, text.size()})};
  };
  if (in.takeWord({"never"})) return factor(PatternKind::Never);
  if (in.takeWord({"occurs"})) return factor(PatternKind::Occurs);
  if (in.takeWord({"recurs"})) return factor(PatternKind::Recurs);
  if (in.takeWord({"letter"})) return splitLetterPattern(text, in.since(0).end);
  if (in.takeWord({"gaps"})) return splitGaps(text, in.since(0).end);
  in.expected("one of never, occurs, recurs, letter and gaps");
}

PatternOf<TextSpan> splitGaps(std::string_view text, std::size_t begin) {
  PatternOf<TextSpan> fields{.kind = PatternKind::Gaps};
  for (TextSpan* field : {&fields.u, &fields.v, &fields.a}) {
    const std::size_t comma = nextComma(text, begin);
    if (comma == std::string_view::npos) {
      throw InputError("expected four parts u,v,a,b, as in 00,1,1,2", placeIn(text, text.size()));
    }
    *field = withoutBlanks(text, {begin, comma});
    begin = comma + 1;
  }
  fields.b = withoutBlanks(text, {begin, text.size()});
  return fields;
}

}  // namespace sadic
