#include "widgets/common/failure_text.hpp"

#include "core/sentences/error_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

QString sentenceOf(const Failure& failure) {
  return qt(windowText(failure.cause.toStdString(), failure.place));
}

}  // namespace sadic
