#include "core/text/dump/reader.h"

#include "core/text/dump/draft.h"
#include "core/text/input/input.h"

#include <algorithm>

namespace qmc {
namespace dump {
namespace {

void checkHeader(Draft &draft)
{
    const auto has = [&](HeaderLine::Key key) { return draft.header.contains(key); };
    const auto infoKeys = {HeaderLine::Api, HeaderLine::Driver,   HeaderLine::Model,        HeaderLine::Serial,
                           HeaderLine::Bus, HeaderLine::Revision, HeaderLine::DriverVersion};
    if (std::ranges::any_of(infoKeys, has) && !std::ranges::all_of(infoKeys, has))
        draft.warnings.add([] { return Tr::tr("Part of the device information is missing."); });
    if (draft.entities.empty()) {
        draft.warnings.add([] { return Tr::tr("The dump lists no entities for this device."); });
    } else if (const EntityId first = draft.entities.front().entity.id; first > 1 && !has(HeaderLine::TopologyTitle)) {
        draft.warnings.add(
            [&] { return Tr::tr("The dump starts at entity %1: any before it are missing.").arg(first); });
    }
    if (draft.declaredEntities && draft.declaredEntities != draft.entities.size()) {
        draft.warnings.add([&] {
            return Tr::tr("The entities do not add up: %1 declared, %2 listed.")
                .arg(QString::number(*draft.declaredEntities), QString::number(draft.entities.size()));
        });
    }
}

void checkEntity(const DraftEntity &owner, Warnings &warnings)
{
    const Entity &entity = owner.entity;
    const Totals &declared = owner.declared;
    if (!owner.hasType)
        warnings.add([&] { return Tr::tr("The type of \"%1\" is missing.").arg(entity.name); });
    if (owner.pads.size() != declared.pads) {
        warnings.add([&] {
            return Tr::tr("The pads of \"%1\" do not add up: %2 declared, %3 listed.")
                .arg(entity.name, QString::number(declared.pads), QString::number(owner.pads.size()));
        });
    }
    if (declared.routes && std::cmp_not_equal(*declared.routes, entity.routes.size())) {
        warnings.add([&] {
            return Tr::tr("The routes of \"%1\" do not add up: %2 declared, %3 listed.")
                .arg(entity.name, QString::number(*declared.routes), QString::number(entity.routes.size()));
        });
    }
}

Entity finishEntity(const DraftEntity &owner, quint32 links)
{
    Entity entity = owner.entity;
    entity.partial = links < owner.declared.links || owner.pads.size() < owner.declared.pads;
    inferKindFromDevnode(entity);
    for (const auto &[index, draftPad] : owner.pads) {
        Pad pad{.index = index, .flags = draftPad.flags, .dv = draftPad.dv};
        for (const auto &[stream, format] : draftPad.formats)
            pad.formats.append(format);
        entity.pads.append(pad);
    }
    return entity;
}

QString placeholderWarning(const QStringList &names)
{
    constexpr qsizetype maxNamed = 12;
    const QString list =
        u'"' + names.mid(0, maxNamed).join(u"\", \""_s) + (names.size() > maxNamed ? u"\", …"_s : u"\""_s);
    return Tr::tr("The dump is partial. Placeholders stand for what it mentions but does not list (%1): %2.")
        .arg(QString::number(names.size()), list);
}

Topology finishDevice(Draft &draft)
{
    repairNames(draft);
    checkHeader(draft);
    for (const DraftEntity &owner : draft.entities)
        checkEntity(owner, draft.warnings);
    Topology device{.info = draft.info, .links = resolveLinks(draft)};
    QHash<EntityId, quint32> linkCounts;
    for (const Link &link : std::as_const(device.links)) {
        ++linkCounts[link.source.entity];
        ++linkCounts[link.sink.entity];
    }
    QStringList placeholders;
    for (const DraftEntity &owner : draft.entities) {
        device.entities.append(finishEntity(owner, linkCounts.value(owner.entity.id)));
        if (owner.entity.placeholder)
            placeholders.append(owner.entity.name);
    }
    device.warnings = draft.warnings.messages();
    if (!placeholders.isEmpty())
        device.warnings.prepend(placeholderWarning(placeholders));
    device.sort();
    return device;
}

} // namespace
} // namespace dump

MaybeFailure checkDumpSize(const QString &text)
{
    const MaybeFailure failure = checkInputSize(text.size());
    return failure ? failure : checkCounts(0, text.count(u"- entity ") / 2, text.count(u"-> \"") / 2);
}

Result<QList<Topology>> readDump(const QString &text)
{
    const MaybeFailure failure = checkDumpSize(text);
    return failure ? *failure : readDump(dump::plainText(text));
}

Result<QList<Topology>> readDump(const dump::PlainText &plain)
{
    const dump::CleanText clean = dump::cleanPaste(plain);
    Result<std::vector<dump::Draft>> drafts = dump::parseDrafts(clean);
    if (!drafts)
        return drafts.failure();

    QList<Topology> devices;
    qsizetype entities = 0;
    qsizetype links = 0;
    for (dump::Draft &draft : *drafts) {
        // A device can be without entities, but then its header is whole.
        const bool wholeHeader =
            draft.header.contains(dump::HeaderLine::TopologyTitle) && draft.header.contains(dump::HeaderLine::Driver);
        if (draft.entities.empty() && !wholeHeader) {
            if (!devices.isEmpty() && draft.header.contains(dump::HeaderLine::Api))
                devices.last().warnings.append(Tr::tr("Another device follows, but the text ends in its header."));
            continue;
        }
        devices.append(dump::finishDevice(draft));
        entities += devices.last().entities.size();
        links += devices.last().links.size();
        if (const MaybeFailure failure = checkCounts(devices.size(), entities, links))
            return *failure;
    }
    if (devices.isEmpty())
        return explainWrongInput(clean.text);
    return devices;
}

} // namespace qmc
