#pragma once

#include <QDeadlineTimer>
#include <QTimer>

namespace qmc {

/// What all pictures together may send to a forwarded display. Each painted byte delays the next frames by the time
/// that it takes to send. All that wait are let go at once, so that none starves.
class PaintBudget : public QObject
{
    Q_OBJECT

public:
    explicit PaintBudget(QObject *parent);

    /// Without a limit, nothing is counted.
    void setLimited(bool limited) { m_isLimited = limited; }
    /// Counts what is painted of the widget itself. Children that are not opaque are painted with it.
    void watch(QWidget &widget);
    bool isSpent() const { return m_pause.isActive(); }

signals:
    void renewed();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool m_isLimited = false;
    QDeadlineTimer m_sent{0, Qt::PreciseTimer}; ///< When all that was painted will have been sent.
    QTimer m_pause{this};
};

} // namespace qmc
