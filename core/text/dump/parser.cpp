#include "core/text/dump/draft.h"

#include "core/text/dump/grammar.h"
#include "core/text/dump/noise.h"
#include "core/text/input/input.h"

#include <algorithm>
#include <set>

namespace qmc::dump {
namespace {

/// False if both have a value and they differ; the first stays.
template <typename T>
bool fillIn(T &known, const T &added)
{
    if (known == T())
        known = added;
    return added == T() || known == added;
}

bool fillIn(Format &known, const Format &added)
{
    Colorimetry &colours = known.colorimetry;
    return fillIn(known.field, added.field) && fillIn(colours.colorspace, added.colorimetry.colorspace) &&
           fillIn(colours.xfer, added.colorimetry.xfer) && fillIn(colours.ycbcr, added.colorimetry.ycbcr) &&
           fillIn(colours.quantization, added.colorimetry.quantization) && fillIn(known.interval, added.interval) &&
           fillIn(known.crop, added.crop) && fillIn(known.cropBounds, added.cropBounds) &&
           fillIn(known.compose, added.compose) && fillIn(known.composeBounds, added.composeBounds);
}

class Parser
{
public:
    explicit Parser(const CleanText &clean) : m_clean(clean), m_scanner(clean.text) {}

    Result<std::vector<Draft>> run()
    {
        m_drafts.emplace_back();
        for (m_scanner.skipSpace(); !m_scanner.atEnd(); m_scanner.skipSpace()) {
            readNext();
            // A line may be repeated, so the exact number of links is checked once they are paired.
            if (const MaybeFailure failure = checkCounts(std::ssize(m_drafts), m_entityCount, m_halfLinkCount / 4))
                return *failure;
        }
        closeFormat();
        if (m_scanner.hitEndOfText() || m_endsInCutNode)
            draft().warnings.add([] { return Tr::tr("The text ends in the middle of a line: the rest is missing."); });
        for (Draft &device : m_drafts)
            device.wrapping = m_scanner.sawSplitWord() ? Wrapping::Anywhere : m_wrapping;
        return std::move(m_drafts);
    }

private:
    Draft &draft() { return m_drafts.back(); }
    DraftEntity *entity() { return m_entity < 0 ? nullptr : &draft().entities[m_entity]; }

    void readNext()
    {
        m_start = m_scanner.position();
        const bool startsLine = m_start == 0 || isBreak(m_clean.text[m_start - 1]);
        Statement statement = readStatement(m_scanner);
        if (std::holds_alternative<Noise>(statement))
            statement = readOutOfPlace(startsLine);
        // After a statement, the rest of its line is a note unless it is a whole statement too.
        const bool isNote = std::holds_alternative<Noise>(statement) || std::holds_alternative<Unreadable>(statement) ||
                            std::holds_alternative<HeaderLine>(statement);
        if (!startsLine && isNote) {
            m_scanner.moveTo(m_start);
            m_scanner.takeRestOfLine();
            return;
        }
        if ((std::holds_alternative<EntityLine>(statement) || std::holds_alternative<TypeLine>(statement)) &&
            std::ranges::any_of(m_scanner.since(m_start), isBreak)) {
            m_wrapping = Wrapping::BetweenWords;
        }
        std::visit([this](const auto &line) { add(line); }, statement);
    }

    /// A format in the old dialect, or a statement behind Markdown's emphasis or a prompt.
    Statement readOutOfPlace(bool startsLine)
    {
        if (m_pad && m_pad->formats.empty()) {
            Statement format = readInlineFormat(m_scanner);
            if (!std::holds_alternative<Noise>(format))
                return format;
            m_scanner.moveTo(m_start);
        }
        const qsizetype offset = startsLine ? statementOffset(Scanner(m_scanner).takeRestOfLine()) : 0;
        if (offset > 0) {
            m_scanner.moveTo(m_start + offset);
            Statement statement = readStatement(m_scanner);
            if (!std::holds_alternative<Noise>(statement))
                return statement;
            m_scanner.moveTo(m_start);
        }
        return Noise();
    }

    /// `message` has %1 for the line's number and %2 for its text.
    void warnAt(qsizetype position, const char *message)
    {
        draft().warnings.add([&] {
            const QStringView text = m_clean.text;
            const qsizetype line = std::ranges::count_if(text.first(position), isBreak);
            const QStringView excerpt = Scanner(text.sliced(position).left(60)).takeRestOfLine();
            return Tr::tr(message).arg(QString::number(m_clean.lineNumbers.value(line)), excerpt);
        });
    }

    void warnUnless(bool understood)
    {
        if (!understood)
            warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "Line %1 was not fully understood: %2"));
    }

    void warnUnlessAgrees(bool agrees)
    {
        if (!agrees)
            warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "Line %1 contradicts an earlier one and is left out: %2"));
    }

    void markGap()
    {
        m_afterGap = true;
        if (entity())
            entity()->hasGap = true;
    }

    /// Leaves out lines until the next entity or pad, with one warning.
    void skipToNextEntity(bool ofEntity)
    {
        if (!std::exchange(m_lost, true)) {
            warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "From line %1 on, lines are left out because the entity or "
                                                         "pad that they belong to is missing: %2"));
        }
        leavePad();
        if (ofEntity)
            m_entity = -1;
    }

    void closeFormat()
    {
        if (m_openFormatAt >= 0)
            warnAt(m_openFormatAt, QT_TRANSLATE_NOOP("qmc::Tr", "The end of the format in line %1 is missing: %2"));
        m_openFormatAt = -1;
    }

    void leavePad()
    {
        closeFormat();
        m_pad = nullptr;
        m_format = nullptr;
    }

    void startDevice()
    {
        leavePad();
        if (!draft().entities.empty() || draft().header.contains(HeaderLine::TopologyTitle))
            m_drafts.emplace_back();
        m_entity = -1;
        m_indexById.clear();
        m_routes.clear();
    }

    void takePathFromPrompt()
    {
        if (draft().header.isEmpty() && draft().entities.empty())
            draft().info.path = devicePathIn(QStringView(m_clean.text).first(m_start).sliced(m_lastEntityAt));
    }

    void add(Filler) {}

    void add(Noise)
    {
        const QStringView line = m_scanner.takeRestOfLine();
        if (asksForOneFormat(line)) {
            leavePad();
            m_lost = true; // Its answer looks like a format of the last pad.
        } else if (looksLikeTopology(line)) {
            m_scanner.moveTo(m_start);
            add(Unreadable());
        }
    }

    void add(Unreadable)
    {
        warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "Line %1 was not understood and is left out: %2"));
        markGap();
        const QStringView line = m_scanner.takeRestOfLine();
        if (line.startsWith(u"pad") || line.contains(u"entity "))
            leavePad();
        if (line.contains(u"entity "))
            m_entity = -1;
    }

    void add(Elision)
    {
        if (!draft().header.isEmpty() || !draft().entities.empty())
            warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "Line %1 marks a part that was cut out of the dump: %2"));
        markGap();
    }

    void add(const HeaderLine &line)
    {
        if (line.key >= HeaderLine::Driver && line.key <= HeaderLine::DriverVersion) {
            const bool inHeader = draft().entities.empty() && !draft().header.contains(HeaderLine::TopologyTitle);
            if (!inHeader || (!line.aligned && !draft().header.contains(HeaderLine::Title)))
                return;
        } else if (line.key != HeaderLine::TopologyTitle || !draft().entities.empty()) {
            startDevice();
        }
        takePathFromPrompt();
        // An earlier command of the same paste may have printed these two as well.
        if (line.key > HeaderLine::Found && draft().header.contains(line.key))
            return;
        draft().header.insert(line.key);
        storeHeaderValue(draft(), line);
        // Free text has no grammar that would show where the message ends and the value goes on.
        const auto isInLine = [&](qsizetype at) { return at >= m_start && at <= m_scanner.position(); };
        if (line.isFreeText())
            warnUnless(std::ranges::none_of(m_clean.unclearMessageEnds, isInLine));
    }

    static void storeHeaderValue(Draft &draft, const HeaderLine &line)
    {
        static constexpr std::pair<HeaderLine::Key, QString DeviceInfo::*> members[] = {
            {HeaderLine::Opening, &DeviceInfo::path},
            {HeaderLine::Api, &DeviceInfo::mediaVersion},
            {HeaderLine::Driver, &DeviceInfo::driver},
            {HeaderLine::Model, &DeviceInfo::model},
            {HeaderLine::Serial, &DeviceInfo::serial},
            {HeaderLine::Bus, &DeviceInfo::busInfo},
            {HeaderLine::DriverVersion, &DeviceInfo::driverVersion}};
        for (const auto &[key, member] : members) {
            if (key == line.key)
                draft.info.*member = line.value;
        }
        if (line.key == HeaderLine::Found)
            draft.declaredEntities = line.value.toUInt();
        if (line.key == HeaderLine::Revision)
            draft.info.hardwareRevision = line.value.toUInt(nullptr, 16);
    }

    void add(const EntityLine &line)
    {
        leavePad();
        // An id comes again in a repeated part, or in the next dump if that has no header.
        qsizetype index = m_indexById.value(line.id, -1);
        if (index >= 0 && (withoutSpace(draft().entities[index].entity.name) != withoutSpace(line.name) ||
                           (index == 0 && draft().entities.size() > 1))) {
            startDevice();
            index = -1;
        }
        takePathFromPrompt();
        if (index < 0) {
            index = std::ssize(draft().entities);
            m_indexById.insert(line.id, index);
            draft().entities.push_back({.entity = {.id = line.id, .name = line.name}, .declared = line.totals});
            ++m_entityCount;
        }
        draft().widestLine = std::max(draft().widestLine, Scanner(m_scanner.since(m_start)).takeRestOfLine().size());
        m_entity = index;
        m_lastEntityAt = m_scanner.position();
        m_lastPad.reset();
        m_afterGap = m_lost = false;
    }

    void add(const TypeLine &line)
    {
        if (!entity() || m_lastPad)
            return skipToNextEntity(true);
        Entity &owner = entity()->entity;
        if (std::exchange(entity()->hasType, true) && (owner.function != line.function || m_afterGap))
            return skipToNextEntity(true);
        owner.kind = line.kind;
        owner.function = line.function;
        owner.flags = line.flags;
    }

    void add(const NodeLine &line)
    {
        if (!entity() || m_lastPad || !fillIn(entity()->entity.devnode, line.path))
            return skipToNextEntity(true);
        // Without a line break after it, "/dev/video1" may have been "/dev/video12"; likely so if it is taken.
        m_endsInCutNode = m_scanner.atEnd() && std::ranges::count(draft().entities, line.path,
                                                                  [](auto &other) { return other.entity.devnode; }) > 1;
    }

    void add(const RouteLine &line)
    {
        if (!entity() || (m_lastPad && m_afterGap))
            return skipToNextEntity(true);
        const Route &route = line.route;
        if (m_routes.emplace(m_entity, route.sinkPad, route.sinkStream, route.sourcePad, route.sourceStream).second)
            entity()->entity.routes.append(route);
        warnUnless(line.understood);
    }

    void add(const PadLine &line)
    {
        leavePad();
        if (!entity() || (m_afterGap && (line.index <= m_lastPad || line.index >= entity()->declared.pads)))
            return skipToNextEntity(true);
        if (line.index >= entity()->declared.pads) {
            warnAt(m_start, QT_TRANSLATE_NOOP("qmc::Tr", "Line %1 starts a pad beyond those that its entity declares, "
                                                         "so the pad is left out: %2"));
            m_lost = true;
            return;
        }
        const auto [pad, isNew] = entity()->pads.try_emplace(line.index, DraftPad{.flags = line.flags});
        if (!isNew && pad->second.flags != line.flags)
            return skipToNextEntity(true);
        m_pad = &pad->second;
        m_lastPad = line.index;
        m_afterGap = m_lost = false;
        warnUnless(line.understood);
    }

    void add(const LinkLine &line)
    {
        closeFormat();
        if (!m_pad || (m_afterGap && (m_pad->flags & (line.outbound ? Pad::Source : Pad::Sink)) == 0))
            return skipToNextEntity(false);
        draft().halfLinks.push_back({m_entity, *m_lastPad, line});
        ++m_halfLinkCount;
        warnUnless(line.understood);
    }

    void add(const FormatLine &line)
    {
        const Format &added = line.format;
        if (!line.opens && !m_format && added == Format())
            return; // A stray "]", or prose that starts with "field:".
        if (!m_pad || (!line.opens && !m_format))
            return m_pad ? warnUnless(false) : skipToNextEntity(false);
        // media-ctl prints none for a node, so this is another entity's, quoted below the dump.
        if (entity()->entity.kind == Entity::Kind::Node)
            return skipToNextEntity(false);
        if (line.opens) {
            Format &known = m_pad->formats.try_emplace(added.stream, added).first->second;
            if (&known != m_format)
                closeFormat();
            if (known.code != added.code || known.width != added.width || known.height != added.height) {
                m_format = nullptr;
                return warnUnlessAgrees(false);
            }
            m_format = &known;
            m_openFormatAt = m_start;
        }
        warnUnlessAgrees(fillIn(*m_format, added));
        warnUnless(line.understood);
        if (line.closes)
            m_openFormatAt = -1;
    }

    void add(const DvLine &line)
    {
        closeFormat();
        if (!m_pad)
            return skipToNextEntity(false);
        DvState &dv = m_pad->dv ? *m_pad->dv : m_pad->dv.emplace();
        warnUnlessAgrees(fillIn(dv.capabilities, line.state.capabilities) && fillIn(dv.current, line.state.current) &&
                         fillIn(dv.detected, line.state.detected) && fillIn(dv.queryStatus, line.state.queryStatus));
    }

    const CleanText &m_clean;
    Scanner m_scanner;
    qsizetype m_start = 0; ///< Where the current statement starts.
    std::vector<Draft> m_drafts;
    qsizetype m_entityCount = 0;
    qsizetype m_halfLinkCount = 0;
    Wrapping m_wrapping = Wrapping::None;

    QHash<EntityId, qsizetype> m_indexById;
    std::set<std::tuple<qsizetype, quint32, quint32, quint32, quint32>> m_routes;
    qsizetype m_entity = -1;
    qsizetype m_lastEntityAt = 0;
    std::optional<quint32> m_lastPad;
    DraftPad *m_pad = nullptr;
    Format *m_format = nullptr;
    qsizetype m_openFormatAt = -1;
    bool m_afterGap = false;
    bool m_lost = false;
    bool m_endsInCutNode = false;
};

} // namespace

Result<std::vector<Draft>> parseDrafts(const CleanText &clean)
{
    return Parser(clean).run();
}

} // namespace qmc::dump
