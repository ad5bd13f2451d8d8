#include "app/widgets/banner.h"

#include "app/widgets/plain_text.h"
#include "core/graph/tr.h"

#include <QAccessible>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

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

} // namespace qmc
