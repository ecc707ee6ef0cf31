#include "app/explorer/slopes/why_panel.hpp"

#include <QToolButton>

#include "app/explorer/panels/figure_export.hpp"
#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/slopes/copy_buttons.hpp"
#include "core/sentences/why.hpp"
#include "widgets/mathematics/proof_view.hpp"

namespace sadic {
namespace {

class WhyPanel : public FigurePanel {
 public:
  WhyPanel(Session& session, ProofView* view)
      : FigurePanel({}, view), session_(session), proof_(session, view) {
    QWidget* copy = copyButtons([this] { return passageOf(*proof_.current()); });
    auto* save = new QToolButton;
    save->setObjectName("saveProof");
    save->setText(tr("Save proof…"));
    save->setAccessibleName(tr("Save the proof as LaTeX"));
    save->setToolTip(tr("Save the whole proof as a LaTeX document"));
    save->setEnabled(false);
    addControl(copy);
    addControl(save);
    connect(save, &QToolButton::clicked, this, &WhyPanel::saveProof);

    proof_.onResult(this, [view](const auto& proof) { view->setProof(proof); });
    connect(&proof_, &JobBase::changed, this, [this, copy, save] {
      for (QWidget* control : std::initializer_list<QWidget*>{copy, save})
        control->setEnabled(proof_.current() != nullptr);
    });
    const auto prove = whenVisible(this, [this] {
      proof_.askOnce(
          [words = session_.words(), diagram = session_.diagram()](const Question& question, Budget& budget) {
            return whyOf(question, words, diagram, budget);
          });
    });
    connect(&session, &Session::questionChanged, this, prove);
    connect(&session, &Session::diagramChanged, this, prove);
    connect(view, &ProofView::stateChosen, this, [&session](State state) {
      Selection selection = session.selection();
      selection.statesOfA = {state};
      if (state < session.diagram().states.size()) session.select(selection);
    });
  }

 private:
  void saveProof() {
    const std::string document = latexDocumentOf(passageOf(*proof_.current()));
    const QString path = askExportPath(this, "proof", {tr("LaTeX document (*.tex)")});
    if (!path.isEmpty()) saveExport(this, path, QByteArray::fromStdString(document));
  }

  Session& session_;
  Query<WrittenProof> proof_;
};

}  // namespace

QWidget* whyPanel(Session& session) { return new WhyPanel(session, new ProofView); }

}  // namespace sadic
