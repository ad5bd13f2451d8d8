#include "tests/support/samples.h"

#include "core/text/topology_file.h"

#include <QDir>

namespace qmc::test {
namespace {

QStringList dumpsIn(const QString &folder)
{
    QStringList paths;
    for (const QFileInfo &file : QDir(folder).entryInfoList({"*.txt", "*.json"}, QDir::Files, QDir::Name))
        paths.append(file.filePath());
    return paths;
}

} // namespace

QString publicDumpFolder()
{
    return QDir::cleanPath(QMC_SOURCE_DIR "/../shared/dumps");
}

QStringList publicDumps()
{
    return dumpsIn(publicDumpFolder());
}

QStringList labDumps()
{
    return dumpsIn(QMC_SOURCE_DIR "/resources/examples") + dumpsIn(QMC_SOURCE_DIR "/tests/fixtures/boards");
}

QStringList realDumps()
{
    return labDumps() + publicDumps();
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Topology smallCase(const QString &name)
{
    return readTopologies(contentsOf(QMC_SOURCE_DIR "/tests/fixtures/cases/" + name))->first();
}

} // namespace qmc::test
