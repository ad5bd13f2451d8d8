#include "core/device/ssh/reply.h"

#include <algorithm>

namespace qmc::ssh {

const Section *Reply::find(QByteArrayView kind) const
{
    const auto found = std::ranges::find_if(sections, [&](const Section &section) { return section.kind == kind; });
    return found == sections.end() ? nullptr : &*found;
}

QString Reply::textOf(QByteArrayView kind) const
{
    const Section *section = find(kind);
    return section ? section->text() : QString();
}

QList<Section> splitSections(const QByteArray &output, const QByteArray &tag)
{
    const QByteArray separator = '\n' + tag + ' ';
    QList<Section> sections;
    for (qsizetype start = output.indexOf(separator); start >= 0;) {
        start += separator.size();
        const qsizetype lineEnd = output.indexOf('\n', start);
        if (lineEnd < 0)
            break;
        const QByteArray heading = output.sliced(start, lineEnd - start);
        const QByteArray kind = heading.split(' ').first();
        start = output.indexOf(separator, lineEnd + 1);
        sections.append({kind, QString::fromUtf8(heading.mid(kind.size() + 1)),
                         output.mid(lineEnd + 1, start < 0 ? -1 : start - lineEnd - 1)});
    }
    return sections;
}

} // namespace qmc::ssh
