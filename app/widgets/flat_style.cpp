
#include "app/widgets/appearance.h"

#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace qmc {
namespace {

constexpr int scrollBarWidth = 12;
constexpr int minHandleLength = 28;

void drawBottomRule(const QStyleOption &option, QPainter &painter)
{
    painter.fillRect(QRect(option.rect.bottomLeft(), QSize(option.rect.width(), 1)), option.palette.mid());
}

void drawBox(const QStyleOption &option, QPainter &painter, const QBrush &fill, bool outlined)
{
    const bool enabled = option.state.testFlag(QStyle::State_Enabled);
    const QColor border =
        enabled && option.state.testFlag(QStyle::State_HasFocus) ? currentTheme().accent : option.palette.mid().color();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outlined ? QPen(border) : QPen(Qt::NoPen));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    painter.restore();
}

void drawCheckBox(const QStyleOption &option, QPainter &painter)
{
    const Theme &theme = currentTheme();
    const bool on = option.state.testFlag(QStyle::State_On);
    // The box of a muted row is grey too.
    const auto *row = qstyleoption_cast<const QStyleOptionViewItem *>(&option);
    const bool isMuted = row && row->index.data(Qt::ForegroundRole).value<QColor>() == theme.muted;
    const QColor colour =
        on && option.state.testFlag(QStyle::State_Enabled) && !isMuted ? theme.accent : theme.idleLink;
    const QRectF box(QRectF(option.rect).center() - QPointF(6.5, 6.5), QSizeF(13, 13));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour);
    painter.setBrush(on ? colour : option.palette.base());
    painter.drawRoundedRect(box, 2.5, 2.5);
    painter.setPen(QPen(theme.card, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (on)
        painter.drawPolyline(QPolygonF({{-3.2, 0.2}, {-1, 2.6}, {3.3, -2.6}}).translated(box.center()));
    painter.restore();
}

QColor buttonFill(const QStyleOption &option)
{
    if (!option.state.testFlag(QStyle::State_Enabled))
        return option.palette.window().color();
    if (option.state & (QStyle::State_Sunken | QStyle::State_On))
        return option.palette.highlight().color();
    return blend(option.palette.button().color(), currentTheme().accent,
                 option.state.testFlag(QStyle::State_MouseOver) ? 0.12 : 0);
}

/// A scroll bar without arrows: a handle, and the pages before and after it.
QRect scrollBarPart(const QStyleOptionSlider &bar, QStyle::SubControl part)
{
    const bool horizontal = bar.orientation == Qt::Horizontal;
    const int length = horizontal ? bar.rect.width() : bar.rect.height();
    const qint64 total = std::max<qint64>(qint64{bar.maximum} - bar.minimum + bar.pageStep, 1);
    const int handle = std::min(std::max(int(qint64{bar.pageStep} * length / total), minHandleLength), length);
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - handle, bar.upsideDown);
    const auto span = [&](int from, int to) {
        const QRect rect =
            horizontal ? QRect(from, 0, to - from, bar.rect.height()) : QRect(0, from, bar.rect.width(), to - from);
        return QStyle::visualRect(bar.direction, bar.rect, rect);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return span(0, length);
    case QStyle::SC_ScrollBarSubPage:
        return span(0, start);
    case QStyle::SC_ScrollBarSlider:
        return span(start, start + handle);
    case QStyle::SC_ScrollBarAddPage:
        return span(start + handle, length);
    default:
        return {};
    }
}

void drawScrollBar(const QStyleOptionSlider &bar, QPainter &painter)
{
    const QColor ground = bar.palette.base().color();
    const bool active = bar.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Sunken);
    painter.save();
    painter.fillRect(bar.rect, ground);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(blend(ground, currentTheme().idleLink, active ? 1 : 0.6));
    if (bar.maximum > bar.minimum)
        painter.drawRoundedRect(scrollBarPart(bar, QStyle::SC_ScrollBarSlider).adjusted(3, 3, -3, -3), 3, 3);
    painter.restore();
}

void drawSlider(const QStyleOptionSlider &slider, const QRect &handle, QPainter &painter)
{
    const Theme &theme = currentTheme();
    const QColor colour = slider.state.testFlag(QStyle::State_Enabled) ? theme.accent : theme.idleLink;
    const QPointF knob = QRectF(handle).center();
    const QPointF start(slider.rect.left() + 2, knob.y());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(slider.palette.mid(), 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(start, {slider.rect.right() - 1.0, knob.y()});
    painter.setPen(QPen(colour, 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(start, knob);
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(slider.state.testFlag(QStyle::State_HasFocus) ? colour : slider.palette.base().color());
    painter.drawEllipse(knob, 5.5, 5.5);
    painter.restore();
}

class FlatStyle : public QProxyStyle
{
public:
    FlatStyle() : QProxyStyle(u"Fusion"_s) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        switch (element) {
        case PE_PanelButtonCommand:
        case PE_PanelButtonTool:
            drawBox(*option, *painter, buttonFill(*option), !option->state.testFlag(State_AutoRaise));
            break;
        case PE_FrameLineEdit:
            drawBox(*option, *painter, Qt::NoBrush, true);
            break;
        case PE_IndicatorCheckBox:
        case PE_IndicatorItemViewItemCheck:
            drawCheckBox(*option, *painter);
            break;
        case PE_FrameFocusRect:
            if (option->state.testFlag(State_KeyboardFocusChange))
                drawBox(*option, *painter, Qt::NoBrush, true);
            break;
        case PE_FrameMenu:
            painter->setPen(option->palette.mid().color());
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            break;
        case PE_FrameTabBarBase:
            drawBottomRule(*option, *painter);
            break;
        case PE_IndicatorToolBarSeparator:
            painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1, option->rect.height() - 12,
                              option->palette.mid());
            break;
        default:
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        switch (element) {
        case CE_ToolBar:
            drawBottomRule(*option, *painter);
            break;
        case CE_HeaderSection:
        case CE_HeaderEmptyArea:
            painter->fillRect(option->rect, option->palette.alternateBase());
            painter->fillRect(QRect(option->rect.topRight() + QPoint(0, 4), QSize(1, option->rect.height() - 8)),
                              option->palette.mid());
            break;
        case CE_TabBarTabShape:
            if (option->state.testFlag(State_Selected))
                painter->fillRect(option->rect.adjusted(4, option->rect.height() - 2, -4, 0), currentTheme().accent);
            break;
        case CE_MenuBarEmptyArea:
            break;
        case CE_MenuBarItem:
            if (option->state.testFlag(State_Selected))
                drawBox(*option, *painter, option->palette.highlight(), false);
            // NOLINTNEXTLINE(bugprone-parent-virtual-call): the text alone, without Fusion's bevel.
            QCommonStyle::drawControl(element, option, painter, widget);
            break;
        default:
            QProxyStyle::drawControl(element, option, painter, widget);
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option, QPainter *painter,
                            const QWidget *widget) const override
    {
        const auto *bar = qstyleoption_cast<const QStyleOptionSlider *>(option);
        const auto *tool = qstyleoption_cast<const QStyleOptionToolButton *>(option);
        if (bar && control == CC_ScrollBar) {
            drawScrollBar(*bar, *painter);
        } else if (bar && control == CC_Slider && bar->orientation == Qt::Horizontal) {
            drawSlider(*bar, subControlRect(control, bar, SC_SliderHandle, widget), *painter);
        } else if (tool && tool->features.testFlag(QStyleOptionToolButton::HasMenu)) {
            // The arrow goes beside the text, as in a combo box, and not into the corner.
            QStyleOptionToolButton part = *tool;
            part.features.setFlag(QStyleOptionToolButton::HasMenu, false);
            part.text += u"   "_s;
            QProxyStyle::drawComplexControl(control, &part, painter, widget);
            part.rect.adjust(part.rect.width() - 12, 1, -4, 0);
            drawPrimitive(PE_IndicatorArrowDown, &part, painter, widget);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }

    QRect subControlRect(ComplexControl control, const QStyleOptionComplex *option, SubControl part,
                         const QWidget *widget) const override
    {
        if (const auto *bar = qstyleoption_cast<const QStyleOptionSlider *>(option); bar && control == CC_ScrollBar)
            return scrollBarPart(*bar, part);
        return QProxyStyle::subControlRect(control, option, part, widget);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                           const QWidget *widget) const override
    {
        const auto *tool = qstyleoption_cast<const QStyleOptionToolButton *>(option);
        const bool hasArrow = tool && tool->features.testFlag(QStyleOptionToolButton::HasMenu);
        return QProxyStyle::sizeFromContents(type, option, size, widget) + QSize(hasArrow ? 10 : 0, 0);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const override
    {
        if (metric == PM_ScrollBarExtent)
            return scrollBarWidth;
        if (metric == PM_MenuPanelWidth)
            return 1;
        if (metric == PM_TabBarTabShiftVertical)
            return 0;
        return metric == PM_ListViewIconSize ? 16 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override
    {
        // A list of bus codes would otherwise fill the screen.
        if (hint == SH_ComboBox_Popup || hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText)
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
};

} // namespace

QStyle *createFlatStyle()
{
    return new FlatStyle;
}

} // namespace qmc
