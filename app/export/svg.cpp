// QSvgGenerator spells out the whole of its state at every change of pen, which took most of an export's time and
// bytes. This writes one short element for each shape.

#include "app/export/page.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <array>
#include <charconv>
#include <cmath>
#include <string>

namespace qmc {
namespace {

/// Writes what pictures are made of: paths and text in plain colours, moved but never scaled or turned.
class SvgEngine : public QPaintEngine
{
public:
    SvgEngine() : QPaintEngine(AllFeatures) {}

    const std::string &elements() const { return m_out; }

    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return SVG; }
    // Each element reads the state that it needs.
    void updateState(const QPaintEngineState & /*state*/) override {}

    void drawPixmap(const QRectF & /*target*/, const QPixmap & /*pixmap*/, const QRectF & /*source*/) override
    {
        qWarning("Pictures hold no pixmaps.");
    }

    void drawPath(const QPainterPath &path) override
    {
        const QPointF offset = origin();
        m_out += "<path d=\"";
        QPointF start;
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            m_out += element.isMoveTo() ? 'M' : element.isLineTo() ? 'L' : element.isCurveTo() ? 'C' : ' ';
            addPoint(element + offset);
            const bool endsShape = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
            if (element.isMoveTo())
                start = element;
            else if (endsShape && start == QPointF(element))
                m_out += 'Z';
        }
        m_out += '"';
        endShape(true);
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode mode) override
    {
        const QPointF offset = origin();
        m_out += "<path d=\"";
        for (int i = 0; i < count; ++i) {
            m_out += i == 0 ? 'M' : 'L';
            addPoint(points[i] + offset);
        }
        m_out += mode == PolylineMode ? "\"" : "Z\"";
        endShape(mode != PolylineMode);
    }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF &rect) override
    {
        const QPointF centre = rect.center() + origin();
        m_out += "<ellipse";
        addAttribute("cx", centre.x());
        addAttribute("cy", centre.y());
        addAttribute("rx", rect.width() / 2);
        addAttribute("ry", rect.height() / 2);
        endShape(true);
    }

    void drawTextItem(const QPointF &baseline, const QTextItem &item) override
    {
        const QFont font = item.font();
        m_out += "<text";
        addAttribute("x", baseline.x() + origin().x());
        addAttribute("y", baseline.y() + origin().y());
        addAttribute("font-size", font.pixelSize());
        addColour("fill", state->pen().color());
        m_out += font.bold() ? " font-weight=\"bold\">" : ">";
        m_out += item.text().toHtmlEscaped().toStdString();
        m_out += "</text>\n";
    }

private:
    QPointF origin() const
    {
        const QTransform &transform = painter()->worldTransform();
        return {transform.dx(), transform.dy()};
    }

    /// To two decimals, whatever the locale.
    void addNumber(qreal value)
    {
        const qint64 hundredths = qRound64(std::abs(value) * 100);
        std::array<char, 32> text{'-'};
        char *end = std::to_chars(&text[value < 0 && hundredths > 0 ? 1 : 0], &text.back(), hundredths / 100).ptr;
        if (hundredths % 100 != 0) {
            *end++ = '.';
            *end++ = char('0' + hundredths / 10 % 10);
        }
        if (hundredths % 10 != 0)
            *end++ = char('0' + hundredths % 10);
        m_out.append(text.data(), size_t(end - text.data()));
    }

    void addPoint(QPointF point)
    {
        addNumber(point.x());
        m_out += ',';
        addNumber(point.y());
    }

    void addAttribute(const char *name, qreal value)
    {
        m_out.append(" ").append(name).append("=\"");
        addNumber(value);
        m_out += '"';
    }

    void addColour(const char *name, const QColor &colour)
    {
        m_out.append(" ").append(name).append("=\"#");
        const QRgb rgb = colour.rgb();
        for (int shift = 20; shift >= 0; shift -= 4)
            m_out += std::string_view("0123456789abcdef")[(rgb >> shift) & 0xf];
        m_out += '"';
    }

    void endShape(bool fillable)
    {
        if (const QBrush brush = state->brush(); fillable && brush.style() != Qt::NoBrush)
            addColour("fill", brush.color());
        if (const QPen pen = state->pen(); pen.style() != Qt::NoPen)
            addStroke(pen);
        m_out += "/>\n";
    }

    void addStroke(const QPen &pen)
    {
        addColour("stroke", pen.color());
        if (pen.widthF() != 1)
            addAttribute("stroke-width", pen.widthF());
        if (pen.capStyle() != Qt::FlatCap)
            m_out += pen.capStyle() == Qt::RoundCap ? " stroke-linecap=\"round\"" : " stroke-linecap=\"square\"";
        if (pen.style() == Qt::SolidLine)
            return;
        m_out += " stroke-dasharray=\"";
        for (const qreal dash : pen.dashPattern()) {
            addNumber(dash * pen.widthF());
            m_out += ' ';
        }
        m_out.back() = '"';
    }

    std::string m_out;
};

class SvgDevice : public QPaintDevice
{
public:
    explicit SvgDevice(QSize size) : m_size(size) {}

    SvgEngine *paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth:
            return m_size.width();
        case PdmHeight:
            return m_size.height();
        case PdmDepth:
            return 32;
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return pixelsPerInch;
        case PdmDevicePixelRatioScaled:
            return int(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

private:
    QSize m_size;
    mutable SvgEngine m_engine;
};

} // namespace

QByteArray svgOf(const Page &page, const QString &title, bool inMillimetres)
{
    SvgDevice device(page.size());
    QPainter painter(&device);
    page.paint(painter);
    painter.end();

    const auto length = [&](qreal pixels) {
        return inMillimetres ? QString::number(pixels * millimetresPerInch / pixelsPerInch, 'f', 2) + u"mm"_s
                             : QString::number(qRound(pixels));
    };
    const QString head = u"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1\" height=\"%2\" viewBox=\"0 0 %3 %4\">\n"
                         "<title>%5</title>\n<desc>Media Controller graph</desc>\n"
                         "<g fill=\"none\" stroke-linejoin=\"round\" xml:space=\"preserve\" "
                         "font-family=\"%6, Arial, Helvetica, sans-serif\">\n"_s.arg(
                             length(page.printedSize().width()), length(page.printedSize().height()),
                             QString::number(page.size().width()), QString::number(page.size().height()),
                             title.toHtmlEscaped(), pictureFontFamily);
    return head.toUtf8().append(device.paintEngine()->elements()).append("</g>\n</svg>\n");
}

} // namespace qmc
