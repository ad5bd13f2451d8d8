#pragma once

#include "app/document/document.h"

#include <QUndoStack>

namespace qmc {

/// A record only: the editor does the undoing, as the device may refuse.
struct UndoStep {
    QString title;
    Changes sent;
    Changes edit; ///< What the user chose, without what was carried along. Empty for a connect or a restore.
    bool leavesLocksToKernel = false;
    int drag = -1; ///< The steps of one drag become one.
    Topology before;
    Topology after;
    std::function<void()> undoLocally;
    std::function<void()> redoLocally;
};

/// The undo steps of each device of the open source. The stack has those of the device that is shown.
class UndoHistory : public QObject
{
public:
    explicit UndoHistory(Document &document);

    const QUndoStack &stack() const { return m_stack; }
    void push(const UndoStep &step);
    /// The step that undo, or else redo, would take; null without one.
    const UndoStep *next(bool back) const;
    void move(bool back) { back ? m_stack.undo() : m_stack.redo(); }

private:
    struct Parked {
        Topology topology;
        QList<UndoStep> steps;
        int index = 0;
    };

    void switchDevice();

    Document &m_document;
    QUndoStack m_stack;
    QHash<int, Parked> m_parked; ///< By the index of a device that is not shown.
    Topology m_shown;
    int m_shownIndex = 0;
    bool m_isOpening = false;
};

} // namespace qmc
