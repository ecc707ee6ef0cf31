#include "core/addition/sturmian/symbols.hpp"

#include <algorithm>

namespace sadic::addition::sturmian {

namespace {

void appendTerms(const Symbols& symbols, std::vector<Integer>& quotients, std::vector<Integer>& digits) {
  mp_bitcnt_t place = 0;
  for (const Symbol symbol : symbols) {
    if (place == 0) {
      quotients.emplace_back(0);
      digits.emplace_back(0);
    }
    if (quotientBit(symbol) == 1) mpz_setbit(quotients.back().get_mpz_t(), place);
    if (interceptBit(symbol) == 1) mpz_setbit(digits.back().get_mpz_t(), place);
    place = endsQuotient(symbol) ? 0 : place + 1;
  }
}

}  // namespace

Symbols symbolsOf(const Integer& quotient, const Integer& digit) {
  Symbols symbols(mpz_sizeinbase(quotient.get_mpz_t(), 2));
  for (std::size_t place = 0; place < symbols.size(); ++place) {
    symbols[place] = place + 1 == symbols.size()
                         ? highestBit
                         : static_cast<Symbol>(mpz_tstbit(quotient.get_mpz_t(), place));
    if (mpz_tstbit(digit.get_mpz_t(), place) != 0) symbols[place] += slopeSymbols;
  }
  return symbols;
}

std::pair<Terms, Terms> termsOf(Tail tail) {
  const auto boundary = std::ranges::find_if(tail.loop, endsQuotient) + 1;
  tail.stem.insert(tail.stem.end(), tail.loop.begin(), boundary);
  std::rotate(tail.loop.begin(), boundary, tail.loop.end());
  Terms quotients;
  Terms digits;
  appendTerms(tail.stem, quotients.stem, digits.stem);
  appendTerms(tail.loop, quotients.loop, digits.loop);
  return {quotients.shortened(), digits.shortened()};
}

}  // namespace sadic::addition::sturmian
