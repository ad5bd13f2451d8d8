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

/// The banner's place in a layout. Making room repaints all that is below, which is slow on a forwarded display, so
/// an answer to a click floats over it until makeRoom(). A warning, which stays, gets its room at once.
class BannerSlot : public QWidget
{
public:
    explicit BannerSlot(Banner &banner);

    void makeRoom();
    QSize sizeHint() const override { return {0, m_room}; }

protected:
    bool event(QEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void place();

    Banner &m_banner;
    int m_room = 0;
};

} // namespace qmc
