#include "app/explorer/algebra/classes_panel.hpp"
#include "app/explorer/algebra/morphic_panel.hpp"
#include "app/explorer/algebra/quotient_classes_panel.hpp"
#include "app/explorer/algebra/semigroup_panel.hpp"
#include "app/explorer/features.hpp"

namespace sadic {

void addAlgebraPanels(Workspace& workspace) {
  Session& session = workspace.session();
  workspace.addPanel(Region::Words, "morphic", QObject::tr("Morphic"), new MorphicPanel(session));
  workspace.addPanel(Region::Views, "algebra", QObject::tr("Algebra"), new SemigroupPanel(session));
  workspace.addPanel(Region::Views, "classes", QObject::tr("Classes"), new ClassesPanel(session));
  workspace.addPanel(Region::Views, "quotient-classes", QObject::tr("Partial quotients"),
                     quotientClassesPanel(session));
}

}  // namespace sadic
