#include "app/cli/console.h"

#include "app/cli/interruption.h"
#include "core/text/topology_file.h"

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <exception>

namespace qmc {
namespace {

std::atomic<int> outputErrno = 0;

void printTo(std::FILE *stream, QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control && character != u'\n' && character != u'\t')
            character = QChar::ReplacementCharacter;
    }
    const QByteArray line = (text + u'\n').toUtf8();
    const bool failed = std::fputs(line.constData(), stream) == EOF || std::fflush(stream) == EOF;
    // A reader such as head has all the lines that it wants.
    if (failed && stream == stdout && errno != EPIPE)
        outputErrno = errno;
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

MaybeFailure outputFailure()
{
    return outputErrno == 0 ? std::nullopt : MaybeFailure(writeFailure(u"-"_s, outputErrno));
}

void exitWhenMemoryRunsOut()
{
    static const QByteArray message = "qmediactl: " + outOfMemory().message.toUtf8() + '\n';
    static const std::terminate_handler usual = std::set_terminate([] {
        try {
            if (const std::exception_ptr exception = std::current_exception())
                std::rethrow_exception(exception);
        } catch (const std::bad_alloc &) {
            std::fputs(message.constData(), stderr);
            std::_Exit(BadUsage);
        } catch (...) {
            usual();
        }
        usual();
    });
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
