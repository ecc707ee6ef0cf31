#include "app/explorer/theorems/witness_panel.hpp"

#include <QBoxLayout>
#include <QToolButton>

#include <utility>
#include "app/explorer/panels/figure_panel.hpp"
#include "core/base/text.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/statement_text.hpp"
#include "widgets/common/failure_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

WitnessPanel::WitnessPanel(ChosenStatement& chosen)
    : chosen_(chosen),
      strip_(new WordStrip),
      frame_(new FigurePanel({}, strip_)),
      next_(new QToolButton),
      letters_(chosen.session(), strip_),
      witness_(chosen.session()) {
  strip_->setObjectName("witnessStrip");
  strip_->setAccessibleName(tr("The word, with the witness underlined"));
  next_->setText(tr("Next factor"));
  next_->setAccessibleName(tr("Go to the next underlined factor"));
  next_->setToolTip(next_->accessibleName());
  frame_->addControl(next_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->addWidget(frame_);

  letters_.onResult(this, [this](const auto& page) { strip_->setPage(page); });
  witness_.runWhileVisible(this);
  witness_.setLimits(theoremLimits);
  connect(&witness_, &JobBase::changed, this, &WitnessPanel::showWitness);
  connect(&chosen, &ChosenStatement::valuesChanged, this, &WitnessPanel::askWitness);
  connect(strip_, &WordStrip::scrolled, this, &WitnessPanel::fetchLetters);
  connect(strip_, &WordStrip::positionChosen, strip_,
          [this](const Integer& position) { strip_->setChosen(position); });
  connect(next_, &QToolButton::clicked, this, &WitnessPanel::revealNext);
  fetchLetters();
  askWitness();
}

void WitnessPanel::fetchLetters() {
  constexpr std::size_t margin = 100;
  const Integer from = strip_->first() < margin ? Integer(0) : Integer(strip_->first() - margin);
  letters_.ask(
      [from, length = strip_->cellsInView() + 2 * margin](const WordQuestion& question, Budget& budget) {
        const ChosenWord& word = *wordOfTheorems(question, budget);
        StripPage page;
        page.excerpt.from = from;
        page.excerpt.letters = excerptOf(word, from, length, budget);
        page.alphabet = word.alphabet;
        return page;
      });
}

WitnessPanel::Witness WitnessPanel::witnessOf(StatementChoice choice, const std::string& values,
                                              const WordQuestion& word, Budget& budget) {
  const bool isAboutMore = std::exchange(choice.page.scope, TheoremScope::ThisWord) != TheoremScope::ThisWord;
  const auto [page, entry] = choice.read(word, budget);
  if (!entry || std::holds_alternative<InputError>(page.entries()[*entry].content))
    return {tr("The factors that a statement speaks of are underlined here."), {}};
  std::shared_ptr<const StatementAnswer> proof = page.proof(*entry, word, budget);
  QString subject = isAboutMore ? tr("On the word w alone") : tr("On this word");
  if (const auto* solutions = std::get_if<addition::Solutions>(proof.get())) {
    std::vector<addition::Binding> bindings;
    if (!trimmed(values).empty()) {
      bindings = parseBindings(values, solutions->variables);
    } else if (!solutions->first.empty()) {
      for (std::size_t i = 0; i < solutions->variables.size(); ++i)
        bindings.push_back({solutions->variables[i], solutions->first[0][i]});
    }
    if (!bindings.empty()) subject = tr("At %1").arg(qt(bindingsText(bindings)));
    proof = page.proofAt(*entry, bindings, word, budget);
  }
  Witness witness{subject + ": " + qt(proofSummary(*proof)), {}};
  if (const auto* truth = std::get_if<addition::Truth>(proof.get())) witness.stretches = truth->stretches;
  return witness;
}

void WitnessPanel::askWitness() {
  witness_.ask(
      [choice = chosen_.choice(), values = chosen_.values()](const WordQuestion& word, Budget& budget) {
        return witnessOf(choice, values, word, budget);
      });
}

void WitnessPanel::showWitness() {
  if (witness_.isAboutToFinish()) return;
  const std::shared_ptr<const Witness> witness = witness_.current();
  frame_->setCaption(witness              ? witness->caption
                     : witness_.failure() ? sentenceOf(*witness_.failure())
                                          : witness_.progress());
  StripMarks marks;
  if (witness) {
    for (const auto& [from, length] : witness->stretches) marks.underlined.emplace_back(from, from + length);
  }
  std::ranges::sort(marks.underlined);
  next_->setEnabled(!marks.underlined.empty());
  if (marks.underlined == strip_->marks().underlined) return;
  strip_->setMarks(std::move(marks));
  strip_->scrollTo(0);
  revealed_ = 0;
  revealNext();
}

/// With those that follow, as far as they fit.
void WitnessPanel::revealNext() {
  const auto& underlined = strip_->marks().underlined;
  if (underlined.empty()) return;
  const Integer& from = underlined[revealed_++ % underlined.size()].first;
  const Integer length = underlined.back().second - from;
  const std::size_t room = strip_->cellsInView() - strip_->cellsInView() / 10;
  strip_->reveal(from, length < room ? length.get_ui() : room);
}

}  // namespace sadic
