#include "app/explorer/theorems/page_panel.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

#include "app/explorer/way_on_button.hpp"
#include "core/questions/ready_made_pages.hpp"
#include "core/sentences/error_text.hpp"
#include "core/sentences/statement_text.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/failure_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

PageNote::Kind noteKindOf(const StatementAnswer& proof) {
  const std::optional<bool> truth = truthOf(proof);
  return !truth ? PageNote::Kind::Finding : *truth ? PageNote::Kind::True : PageNote::Kind::False;
}

}  // namespace

void openReadyMadePage(Session& session, const ReadyMadePage& page) {
  session.edit(withReadyMadePage(session.document(), page), PagePanel::tr("open a ready-made page"));
}

PagePanel::PagePanel(ChosenStatement& chosen)
    : chosen_(chosen),
      session_(chosen.session()),
      edit_(new PageEdit),
      scope_(new QComboBox),
      error_(new ErrorLabel),
      wayOn_(new WayOnButton(session_)),
      reading_(session_),
      proof_(session_) {
  edit_->setObjectName("theoremPage");
  edit_->setAccessibleName(tr("Definitions and statements"));
  edit_->setPlaceholderText(tr("Type a statement, such as:  exists i, p. cube(i, p);"));
  error_->setObjectName("theoremError");
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(2);
  column->addWidget(makeHeader());
  column->addWidget(error_);
  column->addWidget(edit_, 1);
  setFocusProxy(edit_);

  connect(edit_, &PageEdit::edited, this, [this](const QString& text) {
    chosen_.moveCursor(edit_->cursorOffset(), false);
    session_.editTheorems({text.toStdString(), session_.document().theorems.scope}, tr("type a statement"),
                          "theorems");
  });
  connect(edit_, &QTextEdit::cursorPositionChanged, this, &PagePanel::followCursor);
  connect(&chosen, &ChosenStatement::pageChanged, this, &PagePanel::followPage);
  reading_.onResult(this, [this](const auto& page) { adoptReading(page); });
  connect(&proof_, &JobBase::finished, this, [this] {
    results_[atWork_] = {proof_.current(), proof_.failure()};
    proveNext();
  });
  connect(&session_, &Session::retryRequested, this, [this] {
    if (const std::shared_ptr<const ReadPage> page = reading_.current()) adoptReading(page);
  });
  for (QueryBase* query : std::initializer_list<QueryBase*>{&reading_, &proof_}) {
    query->runWhileVisible(this);
    query->setLimits(theoremLimits);
    connect(query, &JobBase::changed, this, &PagePanel::showResults);
  }
  followPage();
}

QWidget* PagePanel::makeHeader() {
  scope_->setObjectName("theoremScope");
  scope_->setAccessibleName(tr("The words that the statements are about"));
  scope_->addItems(
      {tr("About this word"), tr("About all characteristic words"), tr("About all Sturmian words")});
  scope_->setMinimumWidth(60);
  connect(scope_, &QComboBox::activated, this, [this](int index) {
    session_.editTheorems({session_.document().theorems.text, static_cast<TheoremScope>(index)},
                          tr("change what the statements are about"));
  });
  auto* pages = new QToolButton;
  pages->setObjectName("readyMadePages");
  pages->setText(tr("Ready-made pages"));
  pages->setAccessibleName(pages->text());
  pages->setToolTip(tr("Replace this page by one with classic results"));
  pages->setPopupMode(QToolButton::InstantPopup);
  pages->setMenu(new QMenu(pages));
  for (const ReadyMadePage& page : readyMadePages())
    pages->menu()->addAction(qt(page.title), this, [this, &page] { openReadyMadePage(session_, page); });
  auto* header = new QWidget;
  auto* row = new QHBoxLayout(header);
  row->setContentsMargins(8, 2, 4, 2);
  row->addWidget(scope_);
  row->addStretch();
  row->addWidget(wayOn_);
  row->addWidget(pages);
  row->addStrut(wayOn_->sizeHint().height());
  return header;
}

void PagePanel::followPage() {
  const TheoremPage& page = chosen_.choice().page;
  reading_.ask([page, families = chosen_.choice().families](const WordQuestion& word, Budget& budget) {
    return ReadPage(page, word, families, budget);
  });
  proof_.forget();
  scope_->setCurrentIndex(static_cast<int>(page.scope));
  edit_->showText(qt(page.text));
  chosen_.moveCursor(edit_->cursorOffset(), false);
}

void PagePanel::followCursor() {
  const std::shared_ptr<const ReadPage> page = reading_.current();
  const std::size_t offset = edit_->cursorOffset();
  const bool isOther = !page || page->entryAt(offset) != page->entryAt(chosen_.choice().cursor);
  chosen_.moveCursor(offset, isOther);
  if (!page || !isOther) return;
  // The chosen statement does not wait for a long one.
  if (proof_.isRunning()) proveNext();
  showResults();
}

void PagePanel::adoptReading(const std::shared_ptr<const ReadPage>& page) {
  results_.assign(page->entries().size(), {});
  for (std::size_t entry = 0; entry < results_.size(); ++entry)
    results_[entry].proof = page->knownProof(entry, *session_.wordQuestion());
  proveNext();
}

void PagePanel::proveNext() {
  const std::shared_ptr<const ReadPage> page = reading_.current();
  if (!page) return;
  const auto isDue = [&](std::size_t entry) {
    return std::holds_alternative<addition::Statement>(page->entries()[entry].content) &&
           !results_[entry].proof && !results_[entry].failure;
  };
  std::optional<std::size_t> next = page->entryAt(chosen_.choice().cursor);
  if (next && !isDue(*next)) next.reset();
  for (std::size_t entry = 0; !next && entry < results_.size(); ++entry) {
    if (isDue(entry)) next = entry;
  }
  if (!next) return;
  atWork_ = *next;
  proof_.askOnce([page, entry = atWork_](const WordQuestion& word, Budget& budget) {
    return page->proof(entry, word, budget);
  });
}

PageNote PagePanel::noteFor(const ReadPage& page, std::size_t entry) const {
  const auto& [span, content] = page.entries()[entry];
  const auto lineOf = [text = std::string_view(page.page().text)](std::size_t offset) {
    return 1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, offset), '\n'));
  };
  PageNote note{.firstLine = lineOf(span.begin), .lastLine = lineOf(std::max(span.begin, span.end))};
  const Result& result = results_[entry];
  if (const auto* mistake = std::get_if<InputError>(&content)) {
    note.kind = PageNote::Kind::Mistake;
    note.text = qt(windowText(mistake->cause(), {}));
    note.place = mistake->place();
  } else if (result.proof) {
    note.kind = noteKindOf(*result.proof);
    note.text = qt(proofNote(*result.proof));
  } else if (result.failure) {
    note.kind = PageNote::Kind::Mistake;
    note.text = sentenceOf(*result.failure);
  } else if (proof_.wasStoppedByUser()) {
    note.text = tr("Stopped.");
  } else {
    note.text = entry == atWork_ && !proof_.progress().isEmpty() ? proof_.progress() : "…";
  }
  return note;
}

void PagePanel::showResults() {
  if (reading_.isAboutToFinish()) return;
  const std::shared_ptr<const ReadPage> page = reading_.current();
  error_->showText(reading_.failure() ? sentenceOf(*reading_.failure()) : QString());
  wayOn_->offerFor(page ? static_cast<QueryBase*>(&proof_) : &reading_);
  QList<PageNote> notes;
  const std::optional<std::size_t> chosen = page ? page->entryAt(chosen_.choice().cursor) : std::nullopt;
  for (std::size_t entry = 0; page && entry < results_.size(); ++entry) {
    if (page->isDefinition(entry)) continue;
    notes += noteFor(*page, entry);
    notes.back().isChosen = entry == chosen;
  }
  edit_->setNotes(std::move(notes));
}

}  // namespace sadic
