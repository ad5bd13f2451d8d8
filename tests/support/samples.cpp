#include "tests/support/samples.h"

#include "core/text/topology_file.h"

#include <QDir>

namespace qmc::test {

QString publicDumpFolder()
{
    return QDir::cleanPath(QMC_SOURCE_DIR "/../shared/dumps");
}

QStringList publicDumps()
{
    QStringList paths;
    for (const QFileInfo &file : QDir(publicDumpFolder()).entryInfoList({"*.txt"}, QDir::Files, QDir::Name))
        paths.append(file.filePath());
    return paths;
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
