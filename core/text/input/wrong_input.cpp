#include "core/text/input/input.h"

#include <QRegularExpression>

namespace qmc {
namespace {

QString identifyInput(const QString &text)
{
    const auto find = [&](const QString &pattern) {
        return QRegularExpression(pattern, QRegularExpression::MultilineOption).match(text);
    };
    if (text.isEmpty())
        return Tr::tr("The input is empty.");
    if (find(uR"(\b(di)?graph\s+("[^"\n]*"|\w*)\s*\{)"_s).hasMatch())
        return Tr::tr("This is a DOT graph, but not one from \"media-ctl --print-dot\".");
    if (text.contains(u"\"qmediactl-snapshot\""))
        return Tr::tr("This snapshot has other text before it; remove all that is outside its braces.");
    if (find(uR"(<svg\b)"_s).hasMatch())
        return Tr::tr("This is an SVG picture.");
    const QRegularExpressionMatch error =
        find(uR"((Failed to (enumerate|create media|open media)|Unable to (enumerate|retrieve)|Can't open media)"_s +
             uR"(|media-ctl: |Entity '.*' not found).{0,120})"_s);
    if (error.hasMatch()) {
        return Tr::tr("media-ctl printed an error instead of a topology: \"%1\". Check that it is installed, and "
                      "that the device exists and may be opened.")
            .arg(error.captured().trimmed());
    }
    if (find(uR"(Driver Info|Driver name\s*:|Format Video |ioctl: VIDIOC_|Width/Height\s*:|\):\s+/dev/video\d)"_s +
             uR"(|^\s*\w+ 0x[0-9a-f]{8} \((int|bool|menu))"_s)
            .hasMatch()) {
        return Tr::tr("This is the output of v4l2-ctl, which does not show the graph.");
    }
    if (find(uR"(\A\[\s*([{"\]\[]|\d+\s*[,\]]))"_s).hasMatch())
        return Tr::tr("This is JSON, but not a snapshot.");
    if (find(uR"(\bpad\d+:|\[(stream:\d+ )?fmt:.*\]\s*$|(->|<-) ".*":\d+ \[[A-Z\]]|Media controller API|- entity)"_s)
            .hasMatch()) {
        return Tr::tr("This is a piece of a topology without one whole \"- entity\" line.");
    }
    if (find(uR"(\b(media|v4l2)-ctl\s+-)"_s).hasMatch())
        return Tr::tr("These are commands, not their output.");
    return Tr::tr("No topology was found in this text.");
}

} // namespace

Failure notATopology(const QString &found)
{
    return badInput(Tr::tr("%1 Expected a qmediactl snapshot or the output of \"media-ctl -p\": run "
                           "\"media-ctl -d /dev/media0 -p\" on the board and open what it prints.")
                        .arg(found));
}

Failure explainWrongInput(QStringView text)
{
    constexpr qsizetype sampleSize = 16384;
    return notATopology(identifyInput(text.trimmed().left(sampleSize).toString()));
}

} // namespace qmc
