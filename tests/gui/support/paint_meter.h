#pragma once

#include <QRegion>
#include <QWidget>

namespace qmc::test {

/// Counts the bytes of the pixels that a window paints, which is what a forwarded display is sent.
class PaintMeter : public QObject
{
public:
    /// What is painted within `ignored` does not count.
    explicit PaintMeter(QWidget &window, const QWidget *ignored = nullptr);

    qint64 bytes();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void endRound();

    QWidget &m_window;
    const QWidget *m_ignored;
    QRegion m_round; ///< Widgets that lie on each other are sent once.
    qint64 m_bytes = 0;
    bool m_isUpdating = false;
};

} // namespace qmc::test
