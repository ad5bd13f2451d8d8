#pragma once

#include "app/document/offer.h"
#include "app/widgets/appearance.h"

#include <QLabel>

class QPushButton;

namespace qmc {

/// A message above the canvas that needs no answer.
class Banner : public QWidget
{
    Q_OBJECT

public:
    explicit Banner(QWidget *parent = nullptr);

    void showMessage(StatusKind statusKind, const QString &text);
    /// Puts a button beside the present message, until the next one. Taking the offer dismisses the banner.
    void offer(const Offer &offer);
    /// Empty while it is hidden.
    QString message() const { return isHidden() ? QString() : m_text->text(); }
    /// With the message on one line.
    int naturalWidth() const;
    StatusKind statusKind() const { return m_statusKind; }

signals:
    void messageChanged();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    StatusKind m_statusKind = StatusKind::Info;
    QLabel *m_text;
    QPushButton *m_offer;
    std::function<void()> m_accept;
};

/// The banner's place: over the bar that heads the canvas, so that an answer to a click covers and moves no card.
/// A warning, which stays, goes under the bar.
class BannerSlot : public QWidget
{
public:
    BannerSlot(QWidget &bar, Banner &banner);

    QSize sizeHint() const override { return {0, m_height}; }

protected:
    void resizeEvent(QResizeEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void place();

    QWidget &m_bar;
    Banner &m_banner;
    int m_height = 0;
};

} // namespace qmc
