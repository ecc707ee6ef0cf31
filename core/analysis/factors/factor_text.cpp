#include "core/analysis/factors/factors.hpp"
#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {

std::string_view Factor::kind() const {
  if (isBispecial()) return "bispecial";
  if (isLeftSpecial()) return "left special";
  return isRightSpecial() ? "right special" : "";
}

std::string shortenedText(const Word& word, const Alphabet& alphabet, std::size_t spelled) {
  if (word.size() <= spelled) return wordText(word, alphabet);
  const auto end = static_cast<std::ptrdiff_t>(spelled / 3);
  return wordText({word.begin(), word.begin() + end}, alphabet) + "…" +
         wordText({word.end() - end, word.end()}, alphabet) + " (" + counted(word.size(), "letter") + ")";
}

std::string returnWordsSentence(const ReturnWords& returns, const Alphabet& alphabet, std::size_t spelled) {
  std::vector<std::string> texts;
  texts.reserve(returns.words.size());
  for (const Word& word : returns.words) texts.push_back(shortenedText(word, alphabet, spelled));
  const std::string list = texts.empty() ? "none" : joined(texts, ", ");
  if (returns.isComplete) return "Return words: " + list + ".";
  return std::string(returns.hasUnboundedGaps ? "Arbitrarily long stretches lack it. " : "") +
         "Return words of up to " + counted(returns.longest, "letter") + ": " + list + ".";
}

}  // namespace sadic
