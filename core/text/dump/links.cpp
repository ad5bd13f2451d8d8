#include "core/text/dump/draft.h"

#include <algorithm>
#include <span>

namespace qmc::dump {
namespace {

/// A half link with numbers for its names. Sorted, the two halves of a link come together.
struct Mention {
    qsizetype sourceName = 0;
    quint32 sourcePad = 0;
    qsizetype sinkName = 0;
    quint32 sinkPad = 0;
    quint32 flags = 0;
    bool outbound = false;
    qsizetype owner = 0;

    auto ends() const { return std::tuple(sourceName, sourcePad, sinkName, sinkPad); }
    auto operator<=>(const Mention &) const = default;
};

using Mentions = std::span<const Mention>;

/// A link that both of its ends list several times.
struct Repeat {
    Mention outbound;
    qsizetype sink = 0;
    size_t times = 0;
};

class Resolver
{
public:
    explicit Resolver(Draft &draft)
        : m_draft(draft), m_realCount(std::ssize(draft.entities)), m_linesOf(draft.entities.size())
    {
    }

    QList<Link> run()
    {
        const std::vector<Mention> mentions = numberedMentions();
        m_outboundOnly = std::ranges::all_of(mentions, &Mention::outbound);
        std::vector<Mention> single = pairUp(pairUp(mentions, true), false);
        single.erase(std::unique(single.begin(), single.end()), single.end());
        for (const Mention &mention : single)
            ++m_linesOf[mention.owner];
        addTwins();
        for (qsizetype i = 0; i < m_realCount; ++i) {
            checkTotal(i);
            if (m_outboundOnly || m_linesOf[i] != m_draft.entities[i].declared.links)
                m_openByName[m_nameOf[i]].push_back(i);
        }
        for (const Mention &mention : single)
            addOneSided(mention);
        return m_links + m_twins;
    }

private:
    qsizetype numberOf(const QString &name)
    {
        const qsizetype number = m_numbers.value(name, m_names.size());
        if (number == m_names.size()) {
            m_numbers.insert(name, number);
            m_names.append(name);
        }
        return number;
    }

    std::vector<Mention> numberedMentions()
    {
        for (const DraftEntity &owner : m_draft.entities) {
            m_nameOf.push_back(numberOf(owner.entity.name));
            m_usedIds.insert(owner.entity.id);
            m_nextId = std::max(m_nextId, owner.entity.id);
        }
        m_realNameCount = m_names.size();
        std::vector<Mention> mentions;
        for (const auto &[owner, pad, line] : m_draft.halfLinks) {
            const qsizetype own = m_nameOf[owner];
            const qsizetype peer = numberOf(line.peer);
            mentions.push_back(line.outbound ? Mention{own, pad, peer, line.peerPad, line.flags, true, owner}
                                             : Mention{peer, line.peerPad, own, pad, line.flags, false, owner});
        }
        return mentions;
    }

    /// Returns those that found no partner. Going by flags first tells apart more links between like-named entities.
    std::vector<Mention> pairUp(std::vector<Mention> mentions, bool byFlags)
    {
        const auto group = [&](const Mention &m) { return std::tuple(m.ends(), byFlags ? m.flags : 0); };
        std::ranges::sort(mentions, {}, [&](const Mention &m) { return std::tuple(group(m), m.outbound, m); });
        std::vector<Mention> single;
        for (auto first = mentions.cbegin(); first != mentions.cend();) {
            const auto last =
                std::find_if(first, mentions.cend(), [&](const Mention &m) { return group(m) != group(*first); });
            const auto middle = std::find_if(first, last, [](const Mention &m) { return m.outbound; });
            if (middle == first || middle == last) {
                single.insert(single.end(), first, last);
            } else {
                if (!byFlags)
                    warnOfFlags(*middle);
                pairGroup({middle, last}, {first, middle});
            }
            first = last;
        }
        return single;
    }

    static std::vector<qsizetype> ownersOf(Mentions mentions)
    {
        std::vector<qsizetype> owners;
        for (const Mention &mention : mentions)
            owners.push_back(mention.owner);
        std::ranges::sort(owners);
        owners.erase(std::unique(owners.begin(), owners.end()), owners.end());
        return owners;
    }

    void pairGroup(Mentions outbound, Mentions inbound)
    {
        const std::vector<qsizetype> sources = ownersOf(outbound);
        const std::vector<qsizetype> sinks = ownersOf(inbound);
        const auto join = [&](qsizetype source, qsizetype sink) {
            if (addLink(outbound.front(), source, sink)) {
                ++m_linesOf[source];
                ++m_linesOf[sink];
            }
        };
        if (const size_t times = std::min(outbound.size(), inbound.size());
            times > 1 && sources.size() == 1 && sinks.size() == 1) {
            m_repeats.push_back({outbound.front(), sinks.front(), times});
        }
        const quint64 combinations = quint64{sources.size()} * sinks.size();
        if (sources.size() == 1 || sinks.size() == 1 || combinations <= std::min(outbound.size(), inbound.size())) {
            for (const qsizetype source : sources) {
                for (const qsizetype sink : sinks)
                    join(source, sink);
            }
            return;
        }
        // Drivers register each instance's entities together, so the order is the best guess.
        warnOfGuess(outbound.front());
        const size_t count = std::max(sources.size(), sinks.size());
        for (size_t i = 0; i < count; ++i)
            join(sources[i * sources.size() / count], sinks[i * sinks.size() / count]);
    }

    /// A driver can create one link twice. Both totals then count it twice, which they do not for a repeated line.
    void addTwins()
    {
        const auto isShort = [&](qsizetype index) { return m_linesOf[index] < m_draft.entities[index].declared.links; };
        std::ranges::stable_sort(m_repeats, std::greater(), &Repeat::times);
        for (const auto &[mention, sink, times] : m_repeats) {
            for (size_t i = 1; i < times && isShort(mention.owner) && isShort(sink); ++i) {
                m_twins.append(linkBetween(mention, mention.owner, sink));
                ++m_linesOf[mention.owner];
                ++m_linesOf[sink];
            }
        }
    }

    void checkTotal(qsizetype index)
    {
        const DraftEntity &owner = m_draft.entities[index];
        if (m_linesOf[index] == owner.declared.links)
            return;
        m_draft.warnings.add([&] {
            return Tr::tr("The links of \"%1\" do not add up: %2 declared, %3 listed.")
                .arg(owner.entity.name, QString::number(owner.declared.links), QString::number(m_linesOf[index]));
        });
    }

    void addOneSided(const Mention &mention)
    {
        const qsizetype name = mention.outbound ? mention.sinkName : mention.sourceName;
        std::optional<qsizetype> peer = findPeer(mention, name);
        if (!peer && name < m_realNameCount) {
            // Every entity of that name lists all its links, and not this one.
            const DraftEntity &owner = m_draft.entities[mention.owner];
            const bool misplaced = owner.hasGap || m_linesOf[mention.owner] > owner.declared.links ||
                                   owner.pads.size() < owner.declared.pads;
            m_draft.warnings.add([&] {
                return (misplaced ? Tr::tr("The link %1 is left out, because its other end does not list it so.")
                                  : Tr::tr("The link %1 is not listed at its other end, which is taken to be a "
                                           "missing entity of the same name."))
                    .arg(wording(mention));
            });
            if (misplaced)
                return;
        }
        if (!peer)
            peer = placeholderFor(name);
        m_draft.entities[*peer].pads.try_emplace(mention.outbound ? mention.sinkPad : mention.sourcePad,
                                                 DraftPad{.flags = mention.outbound ? Pad::Sink : Pad::Source});
        if (!(mention.outbound ? addLink(mention, mention.owner, *peer) : addLink(mention, *peer, mention.owner)))
            warnOfFlags(mention);
    }

    /// Among the entities of this name that do not list all their links.
    std::optional<qsizetype> findPeer(const Mention &mention, qsizetype name)
    {
        constexpr size_t maxTried = 64;
        const quint32 pad = mention.outbound ? mention.sinkPad : mention.sourcePad;
        const std::span<const qsizetype> open = m_openByName[name];
        std::optional<qsizetype> found;
        for (const qsizetype index : open.first(std::min(open.size(), maxTried))) {
            if (pad >= m_draft.entities[index].declared.pads)
                continue;
            if (found) {
                warnOfGuess(mention);
                break;
            }
            found = index;
        }
        return found;
    }

    qsizetype placeholderFor(qsizetype name)
    {
        const auto [entry, isNew] = m_placeholders.try_emplace(name, std::ssize(m_draft.entities));
        if (isNew) {
            while (m_nextId == 0 || m_usedIds.contains(m_nextId))
                ++m_nextId;
            m_usedIds.insert(m_nextId);
            m_draft.entities.push_back({.entity = {.id = m_nextId, .name = m_names[name], .placeholder = true}});
        }
        return entry->second;
    }

    Link linkBetween(const Mention &mention, qsizetype source, qsizetype sink) const
    {
        return {{m_draft.entities[source].entity.id, mention.sourcePad},
                {m_draft.entities[sink].entity.id, mention.sinkPad},
                mention.flags};
    }

    bool addLink(const Mention &mention, qsizetype source, qsizetype sink)
    {
        const Link link = linkBetween(mention, source, sink);
        m_known.insert(link.id());
        if (m_known.size() == m_links.size())
            return false;
        m_links.append(link);
        return true;
    }

    QString wording(const Mention &mention) const
    {
        return u"\"%1\":%2 → \"%3\":%4"_s.arg(m_names[mention.sourceName], QString::number(mention.sourcePad),
                                              m_names[mention.sinkName], QString::number(mention.sinkPad));
    }

    void warnOfFlags(const Mention &mention)
    {
        m_draft.warnings.add(
            [&] { return Tr::tr("The lines for the link %1 disagree about its flags.").arg(wording(mention)); });
    }

    void warnOfGuess(const Mention &mention)
    {
        m_draft.warnings.add([&] {
            return Tr::tr("Several entities share the names in the link %1; they were matched by their order.")
                .arg(wording(mention));
        });
    }

    Draft &m_draft;
    qsizetype m_realCount;
    std::vector<quint32> m_linesOf; ///< By entity: the different links that it lists.
    bool m_outboundOnly = false;    ///< As in 2010, when totals also left out the inbound links.

    QStringList m_names;
    QHash<QString, qsizetype> m_numbers;
    std::vector<qsizetype> m_nameOf;
    qsizetype m_realNameCount = 0;
    std::map<qsizetype, std::vector<qsizetype>> m_openByName;
    std::map<qsizetype, qsizetype> m_placeholders;
    QSet<EntityId> m_usedIds;
    EntityId m_nextId = 0;

    QList<Link> m_links;
    QSet<LinkId> m_known;
    std::vector<Repeat> m_repeats;
    QList<Link> m_twins;
};

} // namespace

QList<Link> resolveLinks(Draft &draft)
{
    return Resolver(draft).run();
}

} // namespace qmc::dump
