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
constexpr int bannerPadding = 6;
constexpr int bannerMargin = 3;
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
    layout->setContentsMargins(bannerIconSize + 20, 0, 3, 0);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_offer);
    layout->addWidget(close);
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

int Banner::naturalWidth() const
{
    const int rest = layout()->sizeHint().width() - m_text->sizeHint().width();
    return rest + m_text->fontMetrics().size(0, m_text->text()).width() + bannerPadding;
}

void Banner::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = currentTheme();
    const QColor colour = theme.*colourOf(m_statusKind);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(blend(theme.card, colour, 0.45));
    painter.setBrush(blend(theme.card, colour, 0.13));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    iconOf(m_statusKind).paint(&painter, 11, (height() - bannerIconSize) / 2, bannerIconSize, bannerIconSize);
}

BannerSlot::BannerSlot(QWidget &bar, Banner &banner) : m_bar(bar), m_banner(banner)
{
    // A fixed height would push the window off the screen: before the first layout, the text is very narrow and tall.
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    const bool hasMessage = !banner.isHidden();
    bar.setParent(this);
    banner.setParent(this);
    banner.setVisible(hasMessage);
    banner.installEventFilter(this);
    connect(&banner, &Banner::messageChanged, this, &BannerSlot::place);
    place();
}

void BannerSlot::place()
{
    const int barHeight = m_bar.maximumHeight();
    const bool stays = m_banner.statusKind() == StatusKind::Warning;
    const int room = width() - 2 * bannerMargin;
    const int wide = stays ? room : std::min(room, m_banner.naturalWidth());
    const int needed = m_banner.heightForWidth(wide);
    const int high = std::max(barHeight - 2 * bannerMargin - 1, needed + (needed < barHeight ? 0 : bannerPadding));
    const int top = stays ? barHeight + bannerMargin : std::clamp(barHeight - 1 - high, 0, bannerMargin);
    m_bar.setGeometry(0, 0, width(), barHeight);
    m_banner.setGeometry(bannerMargin, top, wide, high);
    const int height = m_banner.isHidden() ? barHeight : std::max(barHeight, top + high);
    if (std::exchange(m_height, height) != height)
        updateGeometry();
}

void BannerSlot::resizeEvent(QResizeEvent * /*event*/)
{
    place();
}

bool BannerSlot::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::HideToParent)
        place();
    return false;
}

} // namespace qmc
