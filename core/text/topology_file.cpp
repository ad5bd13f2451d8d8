#include "core/text/topology_file.h"

#include "core/text/post/post.h"
#include "core/text/snapshot/snapshot.h"

#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>

#include <unistd.h>

namespace qmc {
namespace {

Failure readFailure(const QString &path, int errorNumber)
{
    const bool denied = errorNumber == EACCES || errorNumber == EPERM;
    return {
        denied ? Cause::NoPermission : Cause::BadInput,
        Tr::tr("Cannot read %1: %2.").arg(path == u"-" ? Tr::tr("standard input") : path, qt_error_string(errorNumber)),
        errorNumber};
}

/// Renaming over /dev/stdout would detach a redirected file from the shell's descriptor.
bool namesStandardOutput(const QString &path)
{
    return path == u"-" || path == u"/dev/stdout" || path == u"/dev/fd/1" || path == u"/proc/self/fd/1";
}

bool writeAll(QFileDevice &file, const QByteArray &bytes)
{
    return file.write(bytes) == bytes.size() && file.flush();
}

Result<QList<Topology>> devicesOf(Post post)
{
    if (post.devices && !post.script.isEmpty() && !post.isProgram) {
        post.devices->last().warnings.append(
            Tr::tr("The dump is read as it was before the commands that follow it from line %1 on. Applying the "
                   "same text makes those changes.")
                .arg(post.firstCommandLine));
    }
    return post.devices;
}

Result<QList<Topology>> devicesIn(const QByteArray &bytes)
{
    // A snapshot as we write it needs no decoding, which would take three times its size.
    if (bytes.startsWith('{') && !bytes.contains('\0') && bytes.isValidUtf8())
        return readSnapshot(bytes);
    const Result<QString> text = decodeText(bytes);
    if (!text)
        return notATopology(text.failure().message);
    const QStringView trimmed = QStringView(*text).trimmed();
    if (!trimmed.startsWith(u'{'))
        return devicesOf(readPost(*text));
    // Names in a snapshot are matched against a device, so a guess at their code page will not do.
    if (!bytes.contains('\0') && !bytes.isValidUtf8())
        return badInput(Tr::tr("This snapshot is in a legacy code page. Save it as UTF-8."));
    return readSnapshot(trimmed.toUtf8());
}

} // namespace

Result<QList<Topology>> readTopologies(const QByteArray &bytes)
{
    if (const MaybeFailure failure = checkInputSize(bytes.size()))
        return *failure;
    try {
        return devicesIn(bytes);
    } catch (const std::bad_alloc &) {
        return outOfMemory();
    }
}

bool hasCommandsAfterDump(const QByteArray &bytes)
{
    const QString text = decodeText(bytes).valueOr({});
    if (!text.contains(u"-ctl") || QStringView(text).trimmed().startsWith(u'{'))
        return false;
    const Post post = readPost(text);
    return post.devices && !post.isProgram && !post.script.isEmpty();
}

Result<QByteArray> readInput(const QString &path)
{
    if (path != u"-" && QFileInfo(path).isDir())
        return readFailure(path, EISDIR);
    QFile file(path);
    const QIODevice::OpenMode mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    if (path.isEmpty() || !(path == u"-" ? file.open(STDIN_FILENO, mode) : file.open(mode)))
        return readFailure(path, path.isEmpty() ? ENOENT : errno);
    if (const MaybeFailure failure = checkInputSize(file.size()))
        return *failure;

    // Pipes and devices have no size, and may have no end.
    QByteArray bytes;
    QByteArray chunk(qsizetype{64} * 1024, Qt::Uninitialized);
    for (;;) {
        const qint64 count = file.read(chunk.data(), chunk.size());
        if (count < 0)
            return readFailure(path, errno);
        if (count == 0)
            return bytes;
        bytes.append(chunk.constData(), count);
        if (const MaybeFailure failure = checkInputSize(bytes.size()))
            return *failure;
    }
}

Failure writeFailure(const QString &path, int errorNumber)
{
    return {Cause::BadInput,
            Tr::tr("Cannot write to %1: %2.")
                .arg(path == u"-" ? Tr::tr("standard output") : path, qt_error_string(errorNumber)),
            errorNumber};
}

MaybeFailure writeOutput(const QString &path, const QByteArray &bytes)
{
    const QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
    const bool toStandardOutput = namesStandardOutput(path);
    const QFileInfo target(path);
    if (!toStandardOutput && (path.isEmpty() || target.isDir()))
        return writeFailure(path, path.isEmpty() ? ENOENT : EISDIR);
    if (toStandardOutput || (target.exists() && !target.isFile())) {
        QFile stream(path);
        if (!(toStandardOutput ? stream.open(STDOUT_FILENO, mode) : stream.open(mode)) || !writeAll(stream, bytes))
            return writeFailure(path, errno);
        return std::nullopt;
    }
    if (target.exists() && !target.isWritable())
        return writeFailure(path, EACCES);
    QSaveFile file(path);
    if (!file.open(mode) || !writeAll(file, bytes) || !file.commit())
        return writeFailure(path, errno);
    return std::nullopt;
}

} // namespace qmc
