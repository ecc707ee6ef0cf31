#pragma once

namespace sadic {

/// One function for each alternative of a variant, so that the compiler finds a forgotten one.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace sadic
