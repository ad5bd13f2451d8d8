#pragma once

#include "app/widgets/appearance.h"

#include <QAbstractButton>

class QToolButton;

namespace qmc {

/// One camera in the sidebar. A click selects it.
class CameraRow : public QAbstractButton
{
    Q_OBJECT

public:
    struct Contents {
        QString name;
        QString mode;
        QString node;
        StatusKind statusKind = StatusKind::Idle;
        QString state;
        QString details;
        bool isPlaying = false;
        bool canPlay = false;

        bool operator==(const Contents &) const = default;
    };

    /// The index gives it its colour and number.
    explicit CameraRow(qsizetype index);

    const Contents &contents() const { return m_contents; }
    void setContents(const Contents &contents);

signals:
    void hovered(bool on);
    void playClicked();

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QRect lineRect(int line, int left) const;

    const qsizetype m_index;
    Contents m_contents;
    QToolButton *m_play;
};

} // namespace qmc
