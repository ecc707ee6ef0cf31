#include "core/formats/hoa/hoa_formula.hpp"

#include <optional>

#include "core/base/text.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

/// What has been read inside one pair of brackets: sum | product & (!)…
struct OpenBracket {
  std::optional<Circuit::Gate> sum;
  std::optional<Circuit::Gate> product;
  bool negated = false;

  void multiply(Circuit& circuit, Circuit::Gate factor) {
    if (negated) factor = circuit.negation(factor);
    product = product ? circuit.both(*product, factor) : factor;
    negated = false;
  }

  Circuit::Gate endProduct(Circuit& circuit) {
    sum = sum ? circuit.either(*sum, *product) : *product;
    product.reset();
    return *sum;
  }
};

}  // namespace

Circuit::Gate readHoaFormula(HoaLexer& lexer, Circuit& circuit,
                             const std::function<Circuit::Gate()>& readAtom) {
  std::vector<OpenBracket> open(1);
  while (true) {
    if (lexer.takeIf('!')) {
      open.back().negated = !open.back().negated;
      continue;
    }
    if (lexer.at('(')) {
      if (open.size() > fileLimits::nesting) {
        lexer.fail(lexer.peek(),
                   "brackets nest deeper than the limit of " + counted(fileLimits::nesting, "level"));
      }
      lexer.take();
      open.emplace_back();
      continue;
    }
    const bool isConstant = lexer.peek().text == "t" || lexer.peek().text == "f";
    open.back().multiply(circuit, isConstant ? circuit.constant(lexer.take().text == "t") : readAtom());
    while (!lexer.takeIf('&')) {
      const Circuit::Gate sum = open.back().endProduct(circuit);
      if (lexer.takeIf('|')) break;
      if (open.size() == 1) return sum;
      lexer.expect(')');
      open.pop_back();
      open.back().multiply(circuit, sum);
    }
  }
}

}  // namespace sadic
