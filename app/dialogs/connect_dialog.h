#pragma once

#include "app/dialogs/plan_dialog.h"
#include "core/connect/paths.h"

class QComboBox;

namespace qmc {

/// Sets up links, routes and formats from a source to a video node. The selected entity is offered as one end.
class ConnectDialog : public PlanDialog
{
public:
    ConnectDialog(Document &document, Editor &editor, QWidget *parent);

private:
    void offerTargets();
    void offerPaths();
    void planPath();

    QComboBox *m_from;
    QComboBox *m_to;
    QComboBox *m_path;
    QList<Path> m_paths;
};

} // namespace qmc
