#include "core/connect/cameras.h"
#include "core/connect/connect_cameras.h"
#include "core/device/kernel/kernel_device.h"
#include "core/device/with_controls.h"
#include "core/graph/pipeline.h"
#include "core/plan/diff.h"
#include "core/plan/one_pipeline.h"
#include "core/text/commands/recipe.h"
#include "core/text/snapshot/snapshot.h"
#include "tests/support/guest.h"
#include "tests/support/samples.h"
#include "tests/support/stream_on.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace qmc;
using namespace qmc::test;

namespace {

const QString media = "/dev/media0";

QDir outputFolder()
{
    return {qEnvironmentVariable("LAB_OUT")};
}

bool save(const QString &name, const QByteArray &bytes)
{
    QFile file(outputFolder().filePath(name));
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size();
}

Topology stateNow()
{
    KernelDevice device(media);
    return *withSettings(device, *device.read());
}

/// Without what a recipe leaves to the driver: the formats on pads that carry nothing of this pipeline.
Topology pipelineOfNode(const Topology &topology, EntityId node)
{
    const PadSet pads = padsToSetUpFor(topology, node);
    const LinkIndex links(topology);
    Topology narrowed = narrowedToPipeline(topology, node);
    for (Entity &entity : narrowed.entities) {
        for (Pad &pad : entity.pads) {
            if (const PadId id{entity.id, pad.index}; !pads.contains(id) || links.enabledAt(id).isEmpty())
                pad.formats.clear();
        }
    }
    return narrowed;
}

} // namespace

/// The first boot writes each camera's recipe, and the second has the real tools run them.
class TestRecipe : public QObject
{
    Q_OBJECT

private slots:
    void recipesAreWritten()
    {
        QVERIFY(inGuest());
        KernelDevice device(media);
        QVERIFY(!connectCameras(device, *device.read(), {}).failure);
        // Away from the drivers' defaults, for the cameras that can do this.
        QVERIFY(!connectCameras(device, *device.read(), {.format = {.size = Size{640, 480}}}).failure);
        const Topology setUp = stateNow();
        QVERIFY(save("set-up.json", writeSnapshot({setUp})));
        QSet<EntityId> cameras;
        for (const auto &[camera, id] : workingConnections(setUp)) {
            if (cameras.contains(camera))
                continue;
            cameras.insert(camera);
            const Entity &node = *setUp.entity(id);
            const Result<QString> recipe = recipeFor(setUp, camera);
            QVERIFY2(recipe && recipe->contains(node.devnode + " --stream-mmap"), qPrintable(node.name));
            // The lab's own limits keep some nodes from starting. They must then fail in the same way.
            QVERIFY(save(QString("%1_%2.sh").arg(node.id).arg(tryStreamOn(node.devnode)), recipe->toUtf8()));
        }
        QVERIFY(cameras.isEmpty() || save("boot-again", "1"));
    }

    void aRecipeBringsItsPipelineBack()
    {
        const Topology setUp = readSnapshot(contentsOf(outputFolder().filePath("set-up.json")))->first();
        const QFileInfoList recipes = outputFolder().entryInfoList({"*.sh"});
        QVERIFY(!recipes.isEmpty());
        QStringList lastCommands;
        for (const QFileInfo &recipe : recipes) {
            // Cameras that share a pipeline share its commands.
            const QStringList commands =
                QString(contentsOf(recipe.filePath())).split('\n').filter(QRegularExpression("^[^#]"));
            if (std::exchange(lastCommands, commands) != commands) {
                const ToolResult ran =
                    runTool("sh", {"-ec", R"(PATH=/run/lab/tools/13/bin:$PATH; . "$0")", recipe.filePath()});
                QVERIFY2(ran, qPrintable(commands.join('\n') + ran.output));
            }
            const Entity &node = *setUp.entity(recipe.baseName().section('_', 0, 0).toUInt());
            const Topology now = stateNow();
            QStringList differences;
            for (const Difference &each :
                 diff(pipelineOfNode(setUp, node.id), pipelineOfNode(now, idOf(now, node.name))))
                differences.append(each.text);
            QVERIFY2(differences.isEmpty(), qPrintable(contentsOf(recipe.filePath()) + differences.join('\n')));
            QCOMPARE(tryStreamOn(node.devnode), recipe.baseName().section('_', 1).toInt());
        }
    }
};

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    TestRecipe test;
    return QTest::qExec(&test,
                        QCoreApplication::arguments()
                            << (qgetenv("LAB_BOOT") == "2" ? "aRecipeBringsItsPipelineBack" : "recipesAreWritten"));
}

#include "test_recipe.moc"
