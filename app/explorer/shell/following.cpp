#include "app/explorer/shell/following.hpp"

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"
#include "core/questions/word_forms.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString subjectOfB(const Derivation& b) {
  if (const auto* wordClass = std::get_if<WordClass>(b.family.get()))
    return QObject::tr("for all %1 words").arg(qt(adjectiveOf(*wordClass)));
  if (std::holds_alternative<MorphicSystem>(*b.family)) return QObject::tr("for all start words");
  return b.generated ? QObject::tr("for all expansions over S") : QObject::tr("for all sequences over S");
}

}  // namespace

void followQuestion(PanelLayout& panels, Session& session) {
  // While a word is half typed, the views of the last whole one stay where they are.
  const auto known = std::make_shared<WordForms>();
  const auto offerViews = [&panels, &session, known] {
    for (const PanePlan& plan : panePlans()) panels.pane(plan.region).follow(session, *known);
  };
  auto* forms = new Query<WordForms, WordQuestion>(session);
  forms->setParent(&panels);
  forms->setLimits(sideLimits);
  forms->keepDragPace();
  forms->onResult(&panels, [known, offerViews](const auto& found) {
    *known = *found;
    offerViews();
  });
  forms->ask([](const WordQuestion& question, Budget& budget) {
    const std::shared_ptr<const ChosenWord> word = question.word(budget);
    return WordForms{slopeOf(*word, budget).has_value(), sequenceOf(*word, budget).has_value()};
  });
  QObject::connect(&session, &Session::questionChanged, &panels, offerViews);

  QObject::connect(&session.derivation(), &JobBase::changed, &panels, [&panels, &session] {
    if (session.derivation().isAboutToFinish()) return;
    const std::shared_ptr<const Derivation> b = session.derivation().current();
    panels.pane(Region::Derived).setSubject(b != nullptr ? subjectOfB(*b) : QString());
  });
}

}  // namespace sadic
