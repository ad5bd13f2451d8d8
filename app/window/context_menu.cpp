#include "app/window/context_menu.h"

#include "app/canvas/hints.h"
#include "app/dialogs/connect_dialog.h"
#include "app/dialogs/matrix_dialog.h"
#include "app/widgets/plain_text.h"
#include "core/check/camera_ways.h"
#include "core/check/link_rules.h"
#include "core/connect/plan_remedy.h"
#include "core/text/commands/command_writer.h"
#include "core/text/commands/recipe.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace qmc {
namespace {

void addLinkActions(QMenu &menu, Workspace &workspace, const Link &link)
{
    Editor &editor = workspace.editor;
    const Topology &topology = workspace.document.topology();
    const LinkId id = link.id();
    const bool wanted = !link.isEnabled();
    const LinkLock lock = lockOf(link, lockedPads(editor.withoutOwnStreams()));
    const Result<Changes> plan = planToggleDespiteStreaming(topology, id);
    const bool switches = plan && plan->size() > 1;
    const bool changeable = !editor.obstacle() && lock == LinkLock::None;

    for (const Finding &finding : remediesFor(workspace.document.report(), id)) {
        menu.addAction(plainActionText(finding.remedy->title), &editor,
                       [&editor, finding] { editor.applyRemedy(finding); })
            ->setEnabled(!editor.obstacle());
    }
    const QString verb = link.isEnabled() ? Tr::tr("Disable") : switches ? Tr::tr("Switch over") : Tr::tr("Enable");
    menu.addAction(verb, &editor, [&editor, id, wanted] { editor.setLink(id, wanted); })->setEnabled(changeable);
    if (switches)
        menu.addAction(Tr::tr("Enable without switching"), &editor,
                       [&editor, id] { editor.enableWithoutSwitching(id); })
            ->setEnabled(changeable);
    if (lock == LinkLock::Streaming)
        menu.addAction(Tr::tr("Try anyway"), &editor,
                       [&editor, id, wanted] { editor.setLink(id, wanted, Editor::Locks::LeaveToKernel); })
            ->setEnabled(!editor.obstacle());
    menu.addSeparator();
    QStringList commands;
    for (const Change &change : plan ? *plan : Changes())
        commands.append(commandLine(topology, change));
    menu.addAction(Tr::tr("Copy the command"),
                   [commands] { QGuiApplication::clipboard()->setText(commands.join(u'\n')); })
        ->setEnabled(!commands.isEmpty());
}

void copyRecipe(Workspace &workspace, EntityId entity)
{
    Editor &editor = workspace.editor;
    workspace.document.readSetUp(&editor, [&editor, entity](const Topology &topology) {
        const Result<QString> recipe = topology.entity(entity) ? recipeFor(topology, entity) : problemIsGone();
        if (recipe)
            QGuiApplication::clipboard()->setText(*recipe);
        recipe ? emit editor.succeeded(Tr::tr("The commands are on the clipboard."))
               : emit editor.failed(recipe.failure());
    });
}

void addEntityActions(QMenu &menu, Workspace &workspace, EntityId entity, QWidget *window)
{
    Document &document = workspace.document;
    Player &player = workspace.player;
    if (canCapture(*document.topology().entity(entity))) {
        const bool playing = player.isPlaying(entity);
        menu.addAction(playing ? Tr::tr("Stop") : Tr::tr("Play"), &player,
                       [&player, entity, playing] { playing ? player.stop(entity) : player.play(entity); })
            ->setEnabled(playing || !player.obstacle());
        menu.addAction(Tr::tr("Play with kernel debug"), &player,
                       [&player, entity] { player.play(entity, Player::KernelDebug::On); })
            ->setVisible(document.capabilities().isLive && !player.obstacle());
    }
    const Entity &chosen = *document.topology().entity(entity);
    if (canCapture(chosen) || isCamera(chosen, LinkIndex(document.topology())))
        menu.addAction(Tr::tr("Copy the commands"), window, [&workspace, entity] { copyRecipe(workspace, entity); });
    menu.addAction(Tr::tr("Focus"), window, [&workspace, entity] { workspace.presenter.setFocus(entity); });
    menu.addAction(Tr::tr("Connect a pipeline…"), window, [&workspace, window] {
        (new ConnectDialog(workspace.document, workspace.selection, workspace.editor, window))->open();
    });
    const auto verdict = std::ranges::find(document.report().verdicts, entity, &Verdict::node);
    if (document.capabilities().isLive || verdict == document.report().verdicts.end() || player.isPlaying(entity))
        return;
    QAction *simulate = menu.addAction(Tr::tr("Simulate streaming"), &document,
                                       [&document, entity](bool on) { document.simulateStream(entity, on); });
    simulate->setCheckable(true);
    simulate->setChecked(verdict->state == Verdict::State::Streaming);
    simulate->setEnabled(simulate->isChecked() || verdict->state == Verdict::State::Ready);
}

} // namespace

QList<LinkId> matrixSeeds(const Topology &topology, const Selection &selection)
{
    if (const auto *link = std::get_if<LinkId>(&selection))
        return {*link};
    const auto isSelected = [&](PadId pad) {
        return selection == Selection(pad) || selection == Selection(pad.entity);
    };
    QList<LinkId> inbound;
    QList<LinkId> outbound;
    for (const Link &link : topology.links) {
        if (isSelected(link.sink))
            inbound.append(link.id());
        if (isSelected(link.source))
            outbound.append(link.id());
    }
    return inbound.size() > outbound.size() ? inbound : outbound;
}

void addSelectionActions(QMenu &menu, Workspace &workspace, const QList<LinkId> &bundle, QWidget *window)
{
    const Topology &topology = workspace.document.topology();
    const Selection &selection = workspace.selection.current();
    if (!bundle.isEmpty())
        menu.addAction(Tr::tr("Open the bundle"), window,
                       [&workspace, bundle] { workspace.presenter.unfold({}, bundle); });
    else if (const auto *link = std::get_if<LinkId>(&selection))
        addLinkActions(menu, workspace, *topology.link(*link));
    else if (const std::optional<EntityId> entity = entityOf(selection))
        addEntityActions(menu, workspace, *entity, window);

    if (const QList<LinkId> seeds = bundle.isEmpty() ? matrixSeeds(topology, selection) : bundle; !seeds.isEmpty()) {
        menu.addAction(Tr::tr("Edit as a matrix…"), window, [&workspace, seeds, window] {
            (new MatrixDialog(workspace.document, workspace.editor, seeds, window))->show();
        });
    }
}

} // namespace qmc
