#pragma once

#include "core/addition/syntax/arithmetic.hpp"

namespace sadic::addition {

/// Reads the terms and comparisons of one statement or definition, and knows which variable a name means.
class TermReader {
 public:
  explicit TermReader(FormulaScanner& in) : in_(in) {}

  /// Forgets all names. In a definition, an unknown name is a mistake; elsewhere it is a free variable.
  void restart(bool isDefinition);
  std::string takeNewName(std::string_view expectation);
  Variable bind(const std::string& name);
  void bindConstant(const std::string& name, const Integer& value);
  void unbind(std::size_t count) { scope_.resize(scope_.size() - count); }
  bool knows(std::string_view name) const;

  Term takeTerm();
  /// `s < t`, `r < s <= t`, `w[s] = w[t]` or `w[s] != 1`. The conditions of its quotients are left pending.
  Formula takeComparison();
  /// Whether the bracket that comes next opens a term, as in `(i+1) % 2 = 0`, and not a formula.
  bool seesBracketedTerm() const;

  Arithmetic& arithmetic() { return arithmetic_; }
  const std::map<std::string, Variable>& free() const { return free_; }
  const std::map<Variable, std::string>& names() const { return names_; }

 private:
  Term takeProduct();
  Term takeFactor();
  Term takePrimary();
  Term takePosition();
  Formula takeLetterComparison();

  FormulaScanner& in_;
  Arithmetic arithmetic_;
  std::vector<std::pair<std::string, Term>> scope_;
  std::map<std::string, Variable> free_;
  std::map<Variable, std::string> names_;
  bool isDefinition_ = false;
};

}  // namespace sadic::addition
