#include "core/device/ssh/stream_output.h"

#include "core/device/ssh/tool_output.h"

#include <QRegularExpression>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstring>

namespace qmc {
namespace {

/// The message comes from the board's C library, and usually matches our strerror().
int errnoNamedBy(const QString &words)
{
    static const QHash<QString, int> numbers = [] {
        QHash<QString, int> made{{u"Out of memory"_s, ENOMEM}};
        const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
        for (int number = 1; number <= EHWPOISON; ++number)
            made.insert(QString::fromLatin1(strerror_l(number, plain)), number);
        freelocale(plain);
        return made;
    }();
    return numbers.value(words, ssh::errnoIn(words));
}

QList<quint32> numbersAfter(const QString &key, const QString &text)
{
    QList<quint32> numbers;
    for (const QRegularExpressionMatch &match : QRegularExpression(u"(?:%1) *: (\\d+)"_s.arg(key)).globalMatch(text))
        numbers.append(match.captured(1).toUInt());
    return numbers;
}

} // namespace

Result<FrameFormat> readFrameFormat(const QString &text, bool isMetadata)
{
    const Result<QString> answer = ssh::checkedOutput(text);
    if (!answer)
        return answer.failure();
    const Result<NodeFormat> image =
        ssh::readTriedFormat(text, isMetadata ? VideoNode::Queue::MetaCapture : VideoNode::Queue::Capture);
    if (!image)
        return image.failure();
    return FrameFormat{*image, readPlaneFormats(text), isMetadata};
}

QList<PlaneFormat> readPlaneFormats(const QString &text)
{
    QList<PlaneFormat> planes;
    const QList<quint32> strides = numbersAfter(u"Bytes per Line"_s, text);
    for (const quint32 size : numbersAfter(u"Size Image|Buffer Size"_s, text))
        planes.append({strides.value(planes.size()), size});
    return planes;
}

std::optional<DequeuedBuffer> readDequeuedBuffer(const QString &line)
{
    static const QRegularExpression form(
        uR"(\bseq: *(\d+) bytesused: ([\d/]+)(?: offset: ([\d/]+))?(?:.* ts: ([\d.]+))?)"_s);
    static const QRegularExpression errorFlag(uR"([( ]error[,)])"_s);
    const QRegularExpressionMatch match = form.match(line);
    if (!match.hasMatch())
        return std::nullopt;
    DequeuedBuffer arrival{.sequence = match.captured(1).toUInt(), .flagged = line.contains(errorFlag)};
    if (const double timestamp = match.captured(4).toDouble(); timestamp > 0)
        arrival.timestamp = timestamp;
    const QStringList offsets = match.captured(3).split(u'/');
    for (const QString &used : match.captured(2).split(u'/')) {
        const qint64 bytes = used.toUInt();
        const qint64 offset = offsets.value(arrival.sizes.size()).toUInt();
        arrival.sizes.append(offset > bytes ? bytes : bytes - offset); // As v4l2-ctl writes it.
    }
    return arrival;
}

std::optional<IoctlAnswer> readIoctlAnswer(const QString &line)
{
    static const QRegularExpression form(uR"((VIDIOC_\w+|mmap)(?: returned (-?\d+) \((.*)\)|: failed: (.*))\s*$)"_s);
    const QRegularExpressionMatch match = form.match(line);
    if (!match.hasMatch())
        return std::nullopt;
    const bool failed = match.captured(2) != u"0";
    return IoctlAnswer{match.captured(1), failed, failed ? errnoNamedBy(match.captured(3) + match.captured(4)) : 0};
}

QStringList linesAdded(const QStringList &before, const QStringList &after)
{
    qsizetype shared = std::min(before.size(), after.size());
    while (!std::equal(before.end() - shared, before.end(), after.begin()))
        --shared;
    return after.sliced(shared);
}

} // namespace qmc
