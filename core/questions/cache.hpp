#pragma once

#include <functional>
#include <memory>
#include <string>
#include <typeinfo>

#include "core/base/budget.hpp"

namespace sadic {

/// Keeps what has been computed about one question, by its type and a key. Safe to use from several threads.
class Cache {
 public:
  Cache();
  ~Cache();

  /// Calls `compute` at most once at a time: a second caller waits, and takes over if the first is stopped.
  /// Bad input is remembered, and so is a limit, until someone asks with higher limits.
  template <class Compute>
  auto cached(const std::string& key, Budget& budget, Compute compute) const {
    using T = decltype(compute());
    return std::static_pointer_cast<const T>(untyped(
        typeid(T).name() + key, budget, [&]() -> Value { return std::make_shared<const T>(compute()); }));
  }

  /// Null unless it has been computed.
  template <class T>
  std::shared_ptr<const T> known(const std::string& key) const {
    return std::static_pointer_cast<const T>(untypedIfKnown(typeid(T).name() + key));
  }

 private:
  using Value = std::shared_ptr<const void>;
  struct Entries;

  Value untyped(const std::string& key, Budget& budget, const std::function<Value()>& compute) const;
  Value untypedIfKnown(const std::string& key) const;

  std::unique_ptr<Entries> entries_;
};

}  // namespace sadic
