#pragma once

#include "app/document/editor.h"
#include "app/panels/inspector/control_row.h"

#include <QWidget>

class QToolButton;

namespace qmc {

/// An entity's V4L2 controls. They are read when it is selected, after each edit, when a stream starts or stops, and
/// on request; never by the poll.
class ControlsSection : public QWidget
{
public:
    ControlsSection(Document &document, Editor &editor, EntityId entity);

private:
    /// As the device last gave them, the essential ones first.
    QList<Control> controls() const;
    void read();
    void syncWithDocument();
    void showAnswer(const Result<QList<Control>> &answer);
    void rebuildRows(const QList<Control> &controls);
    void send(const SetControl &change);
    void sendDragged();
    void showValues();

    Document &m_document;
    Editor &m_editor;
    EntityId m_entity;
    QLabel *m_note;
    QToolButton *m_read;
    QWidget *m_grid = nullptr;
    QList<ControlRow *> m_rows; ///< One for each control.

    std::optional<SetControl> m_dragged; ///< The latest value, while the device is busy with an earlier one.
    bool m_asked = false;
    bool m_isAnswered = false; ///< What is known from before this section asked may be old.
    bool m_streaming = false;
    bool m_stale = false;
    LatestJob m_reading;
};

} // namespace qmc
