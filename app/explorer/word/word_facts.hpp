#pragma once

#include "app/explorer/session.hpp"
#include "core/analysis/precision/explanation.hpp"

namespace sadic {

/// How much of the chosen word matters. It follows the session, for the strip and the precision view alike.
class WordFacts : public QObject {
  Q_OBJECT

 public:
  explicit WordFacts(Session& session, QObject* parent = nullptr);

  /// These are null while unknown.
  std::shared_ptr<const RunFacts> run() const { return hasWord() ? run_.current() : nullptr; }
  std::shared_ptr<const std::optional<Least>> saturatedPrefix() const {
    return hasWord() ? prefix_.current() : nullptr;
  }

  const JobBase& runJob() const { return run_; }
  const JobBase& prefixJob() const { return prefix_; }

 signals:
  void changed();

 private:
  bool hasWord() const;
  void restart();

  Session& session_;
  Job<RunFacts> run_;
  Job<std::optional<Least>> prefix_;
};

/// For work that the user did not ask for by name, and that must not take over the machine.
Limits sideLimits();

}  // namespace sadic
