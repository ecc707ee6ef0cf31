#include "app/explorer/algebra/quotient_classes_panel.hpp"

#include "app/explorer/algebra/algebra_inputs.hpp"
#include "app/explorer/algebra/table_page.hpp"
#include "core/sentences/quotient_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

QWidget* quotientClassesPanel(Session& session) {
  constexpr std::size_t leastRows = 12;
  auto* page = new TablePage(session, QObject::tr("Classes of the partial quotients"));
  page->content().setLimitsBy(
      [&session] { return limitsForElementsOfSize(3 * session.automaton()->size()); });
  page->content().ask([](const Question& question, Budget& budget) {
    const std::shared_ptr<const Morphisms> morphisms = morphismsOf(*question.ofAutomaton(), budget);
    const QuotientClasses classes = quotientClassesOf(question, leastRows, *morphisms, budget);
    const auto cells =
        std::make_shared<const std::vector<std::vector<std::string>>>(quotientTable(classes, *morphisms));
    const auto deciding = static_cast<int>(classes.enough.value_or(0));
    TablePage::Content content;
    content.table.rows = static_cast<int>(classes.rows.size());
    content.table.columns = static_cast<int>(cells->front().size()) - 1;
    content.table.rowTitle = [cells](int row) { return (*cells)[row + 1][0]; };
    content.table.columnTitle = [cells](int column) { return (*cells)[0][column + 1]; };
    content.table.cell = [cells, deciding](int row, int column) {
      return LazyTable::Cell{(*cells)[row + 1][column + 1],
                             row < deciding ? LazyTable::Look::Lit : LazyTable::Look::Plain};
    };
    content.caption = qt(quotientCaption(classes));
    return content;
  });
  return page;
}

}  // namespace sadic
