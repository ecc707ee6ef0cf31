#include "core/addition/walnut/walnut_reader.hpp"

#include "core/addition/syntax/arithmetic.hpp"
#include "core/addition/walnut/walnut_formula.hpp"
#include "core/addition/walnut/walnut_words.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic::addition {
namespace {

class WalnutCommandReader {
 public:
  explicit WalnutCommandReader(std::string_view text)
      : in_(text, Alphabet(), FormulaScanner::Comments::AfterHash),
        source_(std::make_shared<const std::string>(text)) {}

  std::vector<WalnutQuery> all() && {
    while (!in_.atEnd()) {
      const std::size_t begin = in_.offset();
      const std::string command = takeName("a command");
      if (command == "def" || command == "eval") {
        query(command == "def");
      } else if (command == "morphism") {
        morphism();
      } else if (command == "promote" || command == "image") {
        word(command == "image", begin);
      } else {
        in_.fail("Walnut's command " + inQuotes(command) +
                     " cannot be run here: only def, eval, morphism, promote and image can",
                 in_.since(begin));
      }
      if (!in_.take({";", "::", ":"})) in_.expected("';' to end the command");
    }
    return std::move(queries_);
  }

 private:
  std::string takeName(std::string_view expectation) {
    if (in_.name().empty()) in_.expected(expectation);
    return std::string(in_.takeName());
  }

  void query(bool isDefinition) {
    WalnutQuery& query = queries_.emplace_back();
    query.isDefinition = isDefinition;
    query.name = isDefinition || !in_.sees("\"") ? takeName("a name") : "eval";
    if (!in_.name().empty()) {
      in_.fail(
          "Walnut's linear representations, which a variable before the formula asks for, cannot be made "
          "here",
          {in_.offset(), in_.offset() + in_.name().size()});
    }
    in_.require("\"", "a formula in double quotes");
    WalnutFormula read = takeWalnutFormula(in_, library_);
    in_.require("\"", "an operator, or '\"' to end the formula");
    query.statement = std::move(read.statement);
    query.statement.source = source_;
    query.word = read.word ? read.word : anyWord_;
    auto predicate = std::make_shared<Predicate>();
    predicate->name = query.name;
    predicate->parameters = query.statement.free;
    predicate->body = query.statement.formula;
    predicate->depth = depthOf(predicate->body);
    library_.definitions[query.name] = {std::move(predicate), read.word};
  }

  /// A digit, or an integer in square brackets.
  Integer takeLetter() {
    if (in_.take({"["})) {
      const int sign = in_.take({"-"}) ? -1 : 1;
      if (!in_.seesNumber()) in_.expected("an integer");
      Integer letter = sign * takeDigits(in_);
      in_.require("]", "']'");
      return letter;
    }
    if (!in_.seesNumber()) in_.expected("a letter, such as 1 or [10]");
    const int digit = in_.name().front() - '0';
    in_.advance(1);
    return digit;
  }

  /// Whether a letter comes next that does not begin a rule.
  bool seesLetterOfImage() {
    if (!in_.seesNumber() && !in_.sees("[")) return false;
    const std::size_t begin = in_.offset();
    takeLetter();
    const bool beginsRule = in_.sees("->");
    in_.rewind(begin);
    return !beginsRule;
  }

  void morphism() {
    WalnutMorphism& rules = morphisms_[takeName("the name of a morphism")] = {};
    in_.require("\"", "rules in double quotes");
    do {
      const std::size_t begin = in_.offset();
      const auto [rule, isNew] = rules.try_emplace(takeLetter());
      if (!isNew) in_.fail("this letter has a rule already", in_.since(begin));
      in_.require("->", "'->'");
      while (seesLetterOfImage()) rule->second.push_back(takeLetter());
      if (rule->second.empty()) in_.fail("an image cannot be empty", in_.since(begin));
      in_.take({","});
    } while (!in_.take({"\""}));
  }

  void word(bool isImage, std::size_t begin) {
    const std::string name = takeName("the name of a word");
    in_.take({"$"});
    const auto morphism = morphisms_.find(std::string(in_.name()));
    if (morphism == morphisms_.end()) in_.expected("a morphism that is defined earlier");
    in_.takeName();
    const WalnutLibrary::SharedWord original = isImage ? library_.word(in_.name()) : nullptr;
    if (isImage && !original)
      in_.expected("a word that is defined earlier, or one of T, F, TR, RS, P and PD");
    if (isImage) in_.takeName();
    try {
      library_.words[name] = std::make_shared<const MorphicWord>(
          isImage ? imageUnder(morphism->second, *original) : fixedPointFromZero(morphism->second));
    } catch (const InputError& error) {
      in_.fail(error.cause(), in_.since(begin));
    }
  }

  FormulaScanner in_;
  std::shared_ptr<const std::string> source_;
  WalnutLibrary library_;
  WalnutLibrary::SharedWord anyWord_ = library_.word("T");
  std::map<std::string, WalnutMorphism> morphisms_;
  std::vector<WalnutQuery> queries_;
};

}  // namespace

std::vector<WalnutQuery> readWalnut(std::string_view text) { return WalnutCommandReader(text).all(); }

}  // namespace sadic::addition
