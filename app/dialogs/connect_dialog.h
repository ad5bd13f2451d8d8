#pragma once

#include "app/dialogs/plan_dialog.h"
#include "app/document/selection_model.h"
#include "core/connect/format_request.h"
#include "core/connect/paths.h"

class QComboBox;

namespace qmc {

/// Sets up links, routes and formats from a source to a video node. The selected entity is offered as one end.
class ConnectDialog : public PlanDialog
{
public:
    ConnectDialog(Document &document, SelectionModel &selection, Editor &editor, QWidget *parent);

    /// Called with the video node once it is connected, which may take another yes after the dialog has closed.
    void setFollowUp(const std::function<void(EntityId)> &followUp) { m_followUp = followUp; }

protected:
    void apply(const Plan &plan) override;

private:
    void populateTargets();
    void populatePaths();
    void populateFormats();
    void addWorkingFormats(const QList<FormatRequest> &candidates);
    void planPath();
    /// The chosen one; or, while the choice is the first, all of them to be tried in turn.
    QList<Path> pathsToTry() const;
    Result<FormatRequest> request() const;

    const EntityId m_selected;
    std::function<void(EntityId)> m_followUp;
    QComboBox *m_from;
    QComboBox *m_to;
    QComboBox *m_path;
    QComboBox *m_code;
    QComboBox *m_size;
    QComboBox *m_pixelFormat;
    bool m_isTargetChosen = false; ///< By the user, so that it outlasts a change of the source.
    QList<Path> m_paths;
    LatestJob m_formatQuery;
};

} // namespace qmc
