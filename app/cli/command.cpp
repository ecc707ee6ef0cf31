#include "app/cli/command.hpp"

#include "core/base/error.hpp"
#include "core/numbers/integer.hpp"

namespace sadic {

Options operator+(Options left, const Options& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

std::string Invocation::text(const std::string& option, const std::string& fallback) const {
  return has(option) ? arguments.at(option).back() : fallback;
}

std::string Invocation::required(const std::string& option) const {
  if (!has(option)) throw InputError(option + " is needed");
  return text(option);
}

std::size_t Invocation::count(const std::string& option, std::size_t fallback, std::size_t least,
                              std::size_t most) const {
  if (!has(option)) return fallback;
  const Integer number = readingFrom(option, [&] { return parseNatural(text(option)); });
  if (number < least || number > most) {
    throw InputError("expected a number from " + std::to_string(least) + " to " + std::to_string(most),
                     {option});
  }
  return number.get_ui();
}

}  // namespace sadic
