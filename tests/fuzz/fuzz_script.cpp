#include "core/device/offline/demo_device.h"
#include "core/plan/match.h"
#include "core/text/commands/command_writer.h"
#include "core/text/script/reader.h"
#include "core/text/script/writer.h"

using namespace qmc;

namespace {

Result<Changes> readOn(const Topology &board, const QByteArray &script)
{
    QStringList warnings;
    return readScript(script, board, [&](const QString &text) { return findEntity(board, text); }, warnings);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    static const Topology board = [] {
        Topology demo = demoBoard();
        demo.entities.first().pads.first().dv = DvState();
        return demo;
    }();
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const Result<Changes> changes = readOn(board, bytes);
    for (const Change &change : changes ? *changes : Changes()) {
        if (!board.entity(entityOf(change)) || commandLine(board, change).isEmpty())
            qFatal("A script has changed an entity that the board does not have");
    }

    if (size >= 64)
        return 0;
    // Whatever an entity is called, our own script must stay readable.
    Topology renamed = board;
    renamed.entities[8].name = QString::fromUtf8(bytes).remove(QChar::Null);
    QStringList warnings;
    const auto byIdOrName = [&](const QString &text) -> Result<EntityId> {
        const Result<EntityId> found = findEntity(renamed, text);
        return found && text != renamed.entities[8].name ? *found : renamed.entities[8].id;
    };
    const Result<Changes> own = readScript(writeScript(renamed), renamed, byIdOrName, warnings);
    if (!own && own.failure().cause == Cause::BadInput)
        qFatal("%s", qPrintable(own.failure().message));
    return 0;
}
