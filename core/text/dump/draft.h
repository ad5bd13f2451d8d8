#pragma once

#include "core/graph/result.h"
#include "core/text/dump/cleaner.h"
#include "core/text/dump/statements.h"

#include <map>
#include <vector>

namespace qmc::dump {

/// Keeps the first few, so that hopeless input does not bury the user.
class Warnings
{
public:
    /// The message is only made if it is kept.
    void add(auto makeMessage)
    {
        if (m_messages.size() < maxShown)
            m_messages.append(makeMessage());
        else
            ++m_leftOut;
    }

    QStringList messages() const;

private:
    static constexpr qsizetype maxShown = 30;

    QStringList m_messages;
    int m_leftOut = 0;
};

struct DraftPad {
    quint32 flags = 0;
    std::map<quint32, Format> formats; ///< By stream.
    std::optional<DvState> dv;
};

struct DraftEntity {
    Entity entity; ///< Without its pads.
    Totals declared;
    std::map<quint32, DraftPad> pads;
    bool hasType = false;
    bool hasGap = false; ///< Lines are missing in it, so later ones may be another entity's.
};

/// One "->" or "<-" line: a link as one of its ends tells it.
struct HalfLink {
    qsizetype owner = 0; ///< Index into Draft::entities.
    quint32 pad = 0;
    LinkLine line;
};

/// How the text was wrapped, as far as it shows.
enum class Wrapping { None, BetweenWords, Anywhere };

/// One device as the text has it, before names are matched and totals compared.
struct Draft {
    DeviceInfo info;
    QSet<HeaderLine::Key> header;
    std::optional<quint32> declaredEntities;
    std::vector<DraftEntity> entities;
    std::vector<HalfLink> halfLinks;
    Wrapping wrapping = Wrapping::None;
    qsizetype widestLine = 0; ///< Of the entity lines: the text was not wrapped before this column.
    Warnings warnings;
};

/// Pairs the half links, adding placeholders and pads for ends that are only mentioned. Warns where the link lines
/// of an entity fall short of its total.
QList<Link> resolveLinks(Draft &draft);

/// Takes the line breaks out of names and header values, and gives each name one spelling.
void repairNames(Draft &draft);

/// Sorts the statements into devices, entities and pads. Fails only at a limit.
Result<std::vector<Draft>> parseDrafts(const CleanText &clean);

} // namespace qmc::dump
