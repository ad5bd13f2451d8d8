#include "core/device/trace.h"

#include "core/graph/tr.h"

#include <algorithm>

namespace qmc {

Q_LOGGING_CATEGORY(ioctlLog, "qmediactl.ioctl", QtInfoMsg)
Q_LOGGING_CATEGORY(sshLog, "qmediactl.ssh", QtInfoMsg)

void startTracing()
{
    // A filter rather than a rule, as Debian's qtlogging.ini turns debug output off.
    static QLoggingCategory::CategoryFilter others = nullptr;
    static const auto filter = [](QLoggingCategory *category) {
        if (others)
            others(category);
        if (QByteArrayView(category->categoryName()).startsWith("qmediactl."))
            category->setEnabled(QtDebugMsg, true);
    };
    if (!others)
        others = QLoggingCategory::installFilter(filter);
}

void Trace::print(const QString &text) const
{
    QString line = u"%1 (%2 ms)"_s.arg(text, QString::number(double(m_timer.nsecsElapsed()) / 1e6, 'f', 2));
    // Text from a board must not drive the terminal.
    std::ranges::replace_if(line, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(u' '));
    qCDebug(m_category).noquote() << line;
}

} // namespace qmc
