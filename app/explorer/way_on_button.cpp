#include "app/explorer/way_on_button.hpp"

#include "app/explorer/session.hpp"
#include "core/questions/choosing.hpp"
#include "core/sentences/error_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

WayOnButton::WayOnButton(Session& session, QWidget* parent) : QPushButton(parent), session_(session) {
  setObjectName("wayOn");
  setAutoDefault(false);
  connect(this, &QPushButton::clicked, this, [this] {
    const std::function<void()> action = action_;  // It replaces itself as it runs.
    action();
  });
  offer({}, [] {});
}

void WayOnButton::offer(const QString& text, std::function<void()> action) {
  action_ = std::move(action);
  setText(text);
  setAccessibleName(text.isEmpty() ? tr("Go on") : text);
  setVisible(!text.isEmpty());
}

void WayOnButton::offerFor(const QueryBase* query) {
  Session& session = session_;
  const std::optional<Failure> failure = query != nullptr ? query->failure() : std::nullopt;
  if (query != nullptr && !query->progress().isEmpty()) {
    offer(tr("Stop"), [&session] { session.stop(); });
  } else if (query != nullptr && (query->wasStoppedByUser() || session.isFormulaStopped())) {
    offer(tr("Try again"), [&session] { session.retry(); });
  } else if (failure && failure->resource != Resource::Fixed) {
    const Resource resource = failure->resource;
    offer(resource == Resource::States ? tr("Allow ten times the states")
          : resource == Resource::Time ? tr("Allow ten times the time")
                                       : tr("Allow twice the memory"),
          [&session, resource] { session.raiseLimit(resource); });
  } else if (failure && failure->remedy) {
    const QString text = qt(buttonText(*failure->remedy));
    offer(text, [&session, text, remedy = *failure->remedy] {
      session.editWords(withRemedy(session.words(), remedy, session.diagram().alphabet),
                        text.left(1).toLower() + text.mid(1));
    });
  } else {
    offer({}, [] {});
  }
}

}  // namespace sadic
