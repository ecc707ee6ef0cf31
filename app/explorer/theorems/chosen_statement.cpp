#include "app/explorer/theorems/chosen_statement.hpp"

namespace sadic {

StatementChoice::Found StatementChoice::read(const WordQuestion& word, Budget& budget) const {
  ReadPage readPage(page, word, families, budget);
  const std::optional<std::size_t> entry = readPage.entryAt(cursor);
  return {std::move(readPage), entry};
}

ChosenStatement::ChosenStatement(Session& session, QObject* parent)
    : QObject(parent),
      session_(session),
      choice_{session.document().theorems, 0, std::make_shared<const Cache>()} {
  connect(&session, &Session::documentChanged, this, [this] {
    if (choice_.page == session_.document().theorems) return;
    choice_.page = session_.document().theorems;
    emit pageChanged();
    announce();
  });
}

void ChosenStatement::moveCursor(std::size_t offset, bool isOtherStatement) {
  if (std::exchange(choice_.cursor, offset) != offset && isOtherStatement) announce();
}

void ChosenStatement::setValues(std::string values) {
  if (values == values_) return;
  values_ = std::move(values);
  emit valuesChanged();
}

void ChosenStatement::announce() {
  values_.clear();
  emit statementChanged();
  emit valuesChanged();
}

}  // namespace sadic
