#include "core/deciding/morphic/limit.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>

namespace sadic {
namespace {

/// Moves the terminal letters that `word` starts with to `out`, and gives the letter after them.
std::optional<Letter> skipTerminal(const Word& word, const TerminalLetters& terminal, Word& out) {
  for (const Letter letter : word) {
    if (!terminal.contains[letter]) return letter;
    out.push_back(letter);
  }
  return std::nullopt;
}

/// σ(b) = b·v. When v is terminal, σ^ω(b) = σ^depth(b·v^ω), whose far letters are much cheaper to find.
void finishFixedPoint(Limit& limit, const Substitution& sigma, const TerminalLetters& terminal) {
  const Word& image = sigma(limit.cycle.front());
  Word tail;
  if (skipTerminal(Word(image.begin() + 1, image.end()), terminal, tail)) {
    limit.shape = Limit::Shape::FixedPoint;
    return;
  }
  limit.shape = Limit::Shape::Periodic;
  limit.prefix.push_back(image.front());
  limit.period = std::move(tail);
}

/// prefix · σ^ω(seed) is the image of the fixed point of a fresh letter, which stands for prefix · seed.
MorphicWord prefixedFixedPoint(const Word& prefix, Letter seed, const Substitution& sigma) {
  if (prefix.empty()) return {.alphabet = {}, .stem = {}, .loop = {packed(sigma)}, .seed = seed};
  const auto fresh = static_cast<Letter>(sigma.size());
  Substitution unfold = identitySubstitution(sigma.size());
  unfold.images.push_back(prefix);
  unfold.images.back().push_back(seed);
  Substitution extended = sigma;
  extended.images.push_back(sigma(seed));
  extended.images.back().front() = fresh;
  return {.alphabet = {}, .stem = {packed(unfold)}, .loop = {packed(extended)}, .seed = fresh};
}

Substitution restrictedTo(const Substitution& substitution, const Word& letters) {
  Substitution restricted;
  restricted.images.reserve(letters.size());
  for (const Letter letter : letters) restricted.images.push_back(substitution(letter));
  return restricted;
}

/// Numbers the letters of the images 0, 1, …, and gives their old numbers.
Word renumberImages(Substitution& substitution) {
  std::map<Letter, Letter> numbers;
  Word letters;
  for (Word& image : substitution.images) {
    for (Letter& letter : image) {
      const auto [entry, isNew] = numbers.emplace(letter, static_cast<Letter>(letters.size()));
      if (isNew) letters.push_back(letter);
      letter = entry->second;
    }
  }
  return letters;
}

}  // namespace

TerminalLetters terminalLettersOf(const Substitution& sigma) {
  TerminalLetters terminal;
  terminal.contains.resize(sigma.size());
  std::vector<Word> users(sigma.size());
  std::vector<std::size_t> waiting(sigma.size());
  std::vector<std::size_t> depths(sigma.size());
  for (Letter letter = 0; letter < sigma.size(); ++letter) {
    if (sigma(letter) == Word{letter}) {
      terminal.order.push_back(letter);
      continue;
    }
    waiting[letter] = sigma(letter).size();
    for (const Letter used : sigma(letter)) users[used].push_back(letter);
  }
  for (std::size_t at = 0; at < terminal.order.size(); ++at) {
    const Letter letter = terminal.order[at];
    terminal.contains[letter] = true;
    terminal.depth = depths[letter];
    for (const Letter user : users[letter]) {
      if (--waiting[user] > 0) continue;
      depths[user] = depths[letter] + 1;
      terminal.order.push_back(user);
    }
  }
  return terminal;
}

Limit limitOf(const Substitution& sigma, const Word& start) {
  const TerminalLetters terminal = terminalLettersOf(sigma);
  Limit limit;
  limit.depth = terminal.depth;
  std::optional<Letter> letter = skipTerminal(start, terminal, limit.prefix);
  if (!letter) return limit;

  Word walk;
  std::vector<std::optional<std::ptrdiff_t>> prefixOnArrival(sigma.size());
  while (letter && !prefixOnArrival[*letter]) {
    prefixOnArrival[*letter] = std::ssize(limit.prefix);
    walk.push_back(*letter);
    letter = skipTerminal(sigma(*letter), terminal, limit.prefix);
  }
  const Letter again = letter.value_or(0);  // The image of a letter that is not terminal has another.
  const auto periodStart = limit.prefix.begin() + prefixOnArrival[again].value_or(0);
  limit.cycle.assign(std::ranges::find(walk, again), walk.end());
  limit.period.assign(periodStart, limit.prefix.end());
  limit.prefix.erase(periodStart, limit.prefix.end());

  if (!limit.period.empty()) {
    limit.shape = Limit::Shape::Periodic;
  } else if (limit.cycle.size() > 1) {
    limit.shape = Limit::Shape::Oscillating;
  } else {
    finishFixedPoint(limit, sigma, terminal);
  }
  return limit;
}

MorphicWord morphicWordOf(const Limit& limit, const Substitution& sigma, const Substitution& pi,
                          const Alphabet& target, Budget& budget) {
  if (!limit.isInfinite()) throw std::logic_error("the limit is not an infinite word");
  MorphicWord word;
  Word letters(sigma.size());
  std::iota(letters.begin(), letters.end(), 0);
  if (limit.shape == Limit::Shape::Periodic) {
    Substitution parts{{limit.prefix, limit.period}};
    letters = renumberImages(parts);
    word = morphicWordOf(Lasso{parts(0), parts(1)}, target);
  } else {
    word = prefixedFixedPoint(limit.prefix, limit.cycle.front(), sigma);
  }

  // Each term keeps only the letters that the one above it writes, so a long chain of them stays small.
  const std::size_t depth = limit.prefix.empty() && limit.period.empty() ? 0 : limit.depth;
  std::vector<PackedSubstitution> stem(1 + depth);
  for (std::size_t n = depth; n > 0; --n) {
    budget.poll();
    Substitution term = restrictedTo(sigma, letters);
    letters = renumberImages(term);
    stem[n] = packed(term);
  }
  stem.front() = packed(restrictedTo(pi, letters));
  stem.insert(stem.end(), word.stem.begin(), word.stem.end());
  word.stem = std::move(stem);
  word.alphabet = target;
  return word;
}

Word settledLetters(const Limit& limit, const Substitution& sigma, const Substitution& pi, std::size_t length,
                    Budget& budget) {
  Word word;
  Word pending(limit.prefix.rbegin(), limit.prefix.rend());
  for (std::size_t steps = 0; !pending.empty() && word.size() < length; ++steps) {
    if (steps % 1024 == 0) budget.poll();
    const Letter letter = pending.back();
    pending.pop_back();
    if (sigma(letter).front() == letter) {  // A terminal letter that starts its own image is fixed.
      word.insert(word.end(), pi(letter).begin(), pi(letter).end());
    } else {
      pending.insert(pending.end(), sigma(letter).rbegin(), sigma(letter).rend());
    }
  }
  word.resize(std::min(word.size(), length));
  return word;
}

}  // namespace sadic
