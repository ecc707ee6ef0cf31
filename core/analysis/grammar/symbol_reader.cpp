#include "core/analysis/grammar/symbol_reader.hpp"

#include <iterator>

#include "core/analysis/grammar/symbol_values.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

/// Short words stand for themselves, and all long ones for nothing.
struct ShortWords {
  using Value = std::optional<Word>;
  static Value one() { return Word{}; }
  static Value letter(Letter a) { return Word{a}; }
  static Value product(Value left, const Value& right) {
    constexpr std::size_t longest = 256;
    if (!left || !right || left->size() + right->size() > longest) return std::nullopt;
    left->insert(left->end(), right->begin(), right->end());
    return left;
  }
};

}  // namespace

SymbolReader::SymbolReader(Grammar& grammar)
    : grammar_(&grammar), ahead_{{GrammarSymbol::Kind::Blocks, grammar.seed(0)}} {}

const GrammarSymbol& SymbolReader::peek() {
  if (ahead_.empty()) {
    const Integer levels = grammar_->isSlow() ? Integer(level_ + 1) : Integer(1);
    ahead_.push_back({GrammarSymbol::Kind::Tail, 0, level_, levels});
    level_ += levels;
  }
  return ahead_.back();
}

void SymbolReader::open() {
  std::vector<GrammarSymbol> parts = grammar_->parts(peek());
  skip();
  ahead_.insert(ahead_.end(), std::make_move_iterator(parts.rbegin()), std::make_move_iterator(parts.rend()));
}

std::vector<GrammarSymbol> SymbolReader::take(Integer length) {
  std::vector<GrammarSymbol> taken;
  while (length > 0) {
    grammar_->budget().poll();
    const Integer next = grammar_->length(peek());
    if (next > length) {
      open();
      continue;
    }
    if (next > 0) taken.push_back(peek());
    length -= next;
    skip();
  }
  return taken;
}

void SymbolReader::seek(Integer position, std::size_t window) {
  if (!grammar_->isSlow() && position > 0) {
    level_ = grammar_->levelCovering(position);
    ahead_ = {{GrammarSymbol::Kind::Blocks, grammar_->seed(level_), level_}};
  }
  // In a slow word, each halving of the position multiplies numbers as long as it.
  if (grammar_->isSlow() && mpz_sizeinbase(position.get_mpz_t(), 10) > 10'002)
    throw LimitReached("this word grows polynomially, and its positions are limited to 10^10000");
  while (position > 0) {
    grammar_->budget().poll();
    const Integer next = grammar_->length(peek());
    if (next <= position) {
      position -= next;
      skip();
      continue;
    }
    // The levels of a slow word are huge too, so the symbols past the window are not kept.
    if (grammar_->isSlow() && next - position >= window) ahead_.erase(ahead_.begin(), ahead_.end() - 1);
    open();
  }
}

Integer SymbolReader::lengthOf(const std::vector<GrammarSymbol>& symbols) const {
  Integer length = 0;
  for (const GrammarSymbol& symbol : symbols) length += grammar_->length(symbol);
  return length;
}

Word lettersAt(const InfiniteWord& word, const Integer& from, std::size_t length, Budget& budget) {
  budget.reserve(std::min(length, SIZE_MAX / 8) * sizeof(Letter));
  Grammar grammar(word, budget);
  SymbolValues spelled(grammar, ShortWords{});
  SymbolReader reader(grammar);
  reader.seek(from, length);
  Word letters;
  while (letters.size() < length) {
    budget.report("letters", letters.size());
    if (const std::optional<Word>& next = spelled(reader.peek())) {
      letters.insert(letters.end(), next->begin(), next->end());
      reader.skip();
    } else {
      reader.open();
    }
  }
  letters.resize(length);
  return letters;
}

}  // namespace sadic
