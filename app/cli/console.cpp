#include "app/cli/console.h"

#include "app/cli/interruption.h"

#include <cstdio>

namespace qmc {
namespace {

void printTo(std::FILE *stream, QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control && character != u'\n' && character != u'\t')
            character = QChar::ReplacementCharacter;
    }
    std::fputs((text + u'\n').toUtf8().constData(), stream);
    std::fflush(stream);
}

} // namespace

void printLine(const QString &text)
{
    printTo(stdout, text);
}

void printNote(const QString &text)
{
    printTo(stderr, u"qmediactl: "_s + text);
}

void printWarning(const QString &text)
{
    printNote(Tr::tr("warning: %1").arg(text));
}

int fail(const Failure &failure)
{
    printNote(failure.message);
    if (failure.cause == Cause::Cancelled)
        return signalledStatus();
    return failure.cause == Cause::BadInput ? BadUsage : Refused;
}

int failUnreadable(const Failure &failure)
{
    printNote(failure.message);
    return BadUsage;
}

} // namespace qmc
