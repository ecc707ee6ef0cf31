#include "core/sentences/factor_text.hpp"

#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {

std::string_view kindText(const Factor& factor) {
  if (factor.isBispecial()) return "bispecial";
  if (factor.isLeftSpecial()) return "left special";
  return factor.isRightSpecial() ? "right special" : "";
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

std::string measuresSentence(const FactorMeasures& measures, const Alphabet& alphabet, std::size_t spelled) {
  return "Palindromes: " + std::to_string(measures.palindromes) +
         ". Greatest exponent: " + measures.greatestExponent.get_str() + ", in " +
         shortenedText(measures.mostPeriodic, alphabet, spelled) +
         ". Balance: " + std::to_string(measures.balance) +
         ". Abelian complexity: " + std::to_string(measures.abelianComplexity) + ".";
}

}  // namespace sadic
