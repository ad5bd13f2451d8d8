#include "app/widgets/appearance.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QToolTip>

namespace qmc {
namespace {

bool isDark(const QPalette &palette)
{
    return palette.window().color().lightness() < palette.windowText().color().lightness();
}

class ThemedIconEngine : public QIconEngine
{
public:
    ThemedIconEngine(QString name, QColor Theme::*colour) : m_name(std::move(name)), m_colour(colour) {}

    QIconEngine *clone() const override { return new ThemedIconEngine(m_name, m_colour); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const Theme &theme = currentTheme();
        const QString colour = blend(theme.*m_colour, theme.background, mode == QIcon::Disabled ? 0.68 : 0.1).name();
        const QString key = m_name + colour + QString::number(size.width());
        QPixmap pixmap;
        QFile file(u":/icons/%1.svg"_s.arg(m_name));
        if (!QPixmapCache::find(key, &pixmap) && file.open(QIODevice::ReadOnly)) {
            pixmap = QPixmap(size);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, pixmap);
        }
        return pixmap;
    }

private:
    QString m_name;
    QColor Theme::*m_colour;
};

} // namespace

const Theme &themeFor(const QString &setting)
{
    // Taken once, before we replace the desktop's palette.
    static const bool desktopIsDark = isDark(QApplication::palette());
    return Theme::of(setting == u"dark" || (setting != u"light" && desktopIsDark) ? Theme::Kind::Dark
                                                                                  : Theme::Kind::Light);
}

const Theme &currentTheme()
{
    return Theme::of(isDark(QApplication::palette()) ? Theme::Kind::Dark : Theme::Kind::Light);
}

void applyTheme(const Theme &theme)
{
    const bool dark = theme.kind == Theme::Kind::Dark;
    const QColor window = dark ? theme.card : blend(theme.background, theme.border, 0.14);
    const QColor base = dark ? blend(theme.background, theme.card, 0.4) : theme.card;
    QPalette palette(dark ? blend(window, theme.border, 0.25) : theme.card, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, blend(theme.text, window, 0.55));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, theme.border, 0.12));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, blend(base, theme.accent, dark ? 0.38 : 0.24));
    palette.setColor(QPalette::HighlightedText, theme.text);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.border);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QIcon themedIcon(const QString &name, QColor Theme::*colour)
{
    return QIcon(new ThemedIconEngine(name, colour));
}

QColor Theme::*colourOf(StatusKind statusKind)
{
    constexpr QColor Theme::*colours[] = {&Theme::text,      &Theme::error, &Theme::warning,  &Theme::accent,
                                          &Theme::streaming, &Theme::muted, &Theme::streaming};
    return colours[static_cast<int>(statusKind)];
}

QIcon iconOf(StatusKind statusKind)
{
    constexpr const char *names[] = {"", "error", "warning", "info", "ok", "idle", "streaming"};
    return statusKind == StatusKind::None
               ? QIcon()
               : themedIcon(QString::fromLatin1(names[static_cast<int>(statusKind)]), colourOf(statusKind));
}

} // namespace qmc
