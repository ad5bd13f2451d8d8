#include "app/widgets/banner.h"

#include "app/widgets/plain_text.h"

#include <QAccessible>
#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <utility>

namespace qmc {
namespace {

constexpr int bannerIconSize = 18;
constexpr int maxBannerLines = 4;

} // namespace

Banner::Banner(QWidget *parent) : QWidget(parent), m_text(plainParagraph()), m_offer(new QPushButton)
{
    auto *close = new QToolButton;
    close->setIcon(themedIcon(u"close"_s));
    close->setAutoRaise(true);
    close->setAccessibleName(Tr::tr("Dismiss"));
    close->setToolTip(Tr::tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        hide();
        if (const std::function<void()> accept = std::exchange(m_accept, nullptr))
            accept();
    });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(bannerIconSize + 20, 5, 6, 5);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_offer);
    layout->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void Banner::showMessage(StatusKind statusKind, const QString &text)
{
    const QStringList lines = text.split(u'\n');
    m_statusKind = statusKind;
    m_offer->hide();
    m_text->setText(lines.size() > maxBannerLines ? lines.first(maxBannerLines).join(u'\n') + u" …"_s : text);
    m_text->setToolTip(lines.size() > maxBannerLines ? plainToolTip(text) : QString());
    setAccessibleName(text);
    show();
    update();
    emit messageChanged();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::offer(const Offer &offer)
{
    m_accept = offer.accept;
    m_offer->setText(plainActionText(offer.text));
    m_offer->show();
    emit messageChanged();
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    const QColor colour = theme.*colourOf(m_statusKind);
    QPainter painter(this);
    painter.fillRect(rect(), blend(theme.card, colour, 0.13));
    painter.fillRect(0, height() - 1, width(), 1, blend(theme.card, colour, 0.45));
    iconOf(m_statusKind).paint(&painter, 11, (height() - bannerIconSize) / 2, bannerIconSize, bannerIconSize);
}

BannerSlot::BannerSlot(Banner &banner) : QWidget(banner.parentWidget()), m_banner(banner)
{
    // A fixed height would push the window off the screen: before the first layout, the text is very narrow and tall.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    banner.installEventFilter(this);
    connect(&banner, &Banner::messageChanged, this, [this] {
        place();
        if (m_banner.statusKind() == StatusKind::Warning)
            makeRoom();
    });
}

void BannerSlot::makeRoom()
{
    if (const int room = m_banner.isHidden() ? 0 : m_banner.height(); std::exchange(m_room, room) != room)
        updateGeometry();
}

void BannerSlot::place()
{
    m_banner.setGeometry(x(), y(), width(), m_banner.heightForWidth(width()));
    if (m_room > 0)
        makeRoom();
}

bool BannerSlot::event(QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
        place();
    return QWidget::event(event);
}

bool BannerSlot::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::HideToParent)
        makeRoom();
    return false;
}

} // namespace qmc
