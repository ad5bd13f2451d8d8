#include "core/text/dump/draft.h"

#include <algorithm>

namespace qmc::dump {
namespace {

bool isBroken(QStringView text)
{
    return std::ranges::any_of(text, isBreak);
}

/// What a break stood for, when no other mention of the name tells.
bool breakWasSpace(QChar before, QChar lineBreak, Wrapping wrapping)
{
    return lineBreak == spacedBreak || (wrapping != Wrapping::Anywhere && before != u'-');
}

/// A name is mentioned by its entity and by each link to it, and is seldom broken at the same place in all of them.
class Spellings
{
public:
    explicit Spellings(Wrapping wrapping) : m_wrapping(wrapping) {}

    void learn(const QString &mention)
    {
        const QString letters = withoutSpace(mention);
        Spelling &spelling = m_byLetters[letters];
        if (!isBroken(mention) && spelling.whole.isNull())
            spelling.whole = mention;
        spelling.gaps.resize(letters.size() + 1);
        qsizetype index = 0;
        Gap gap = Gap::None;
        QChar before;
        for (const QChar c : mention + u'$') {
            if (isBreak(c)) {
                gap = breakWasSpace(before, c, m_wrapping) ? Gap::LikelySpace : Gap::LikelyNone;
            } else if (c.isSpace()) {
                gap = Gap::Space;
            } else {
                spelling.gaps[index] = std::max(spelling.gaps[index], std::exchange(gap, Gap::None));
                ++index;
            }
            before = c;
        }
    }

    QString repaired(const QString &mention) const
    {
        if (!isBroken(mention))
            return mention;
        const QString letters = withoutSpace(mention);
        const Spelling spelling = m_byLetters.value(letters);
        if (!spelling.whole.isNull())
            return spelling.whole;
        QString name;
        for (qsizetype i = 0; i < letters.size(); ++i) {
            if (i > 0 && (spelling.gaps[i] == Gap::Space || spelling.gaps[i] == Gap::LikelySpace))
                name += u' ';
            name += letters[i];
        }
        return name;
    }

private:
    /// What stands before a letter, from the weakest evidence to the strongest.
    enum class Gap { LikelyNone, LikelySpace, None, Space };

    struct Spelling {
        QString whole;
        QList<Gap> gaps;
    };

    Wrapping m_wrapping;
    QHash<QString, Spelling> m_byLetters;
};

/// The lines after a header value are treated as prose, unless wrapping would have moved them there.
void repairHeaderValue(QString &value, const Draft &draft)
{
    constexpr qsizetype valueColumn = 16;
    const auto firstBreak = std::ranges::find_if(value, isBreak);
    const auto endOfNextWord = std::find_if(std::next(firstBreak, firstBreak == value.end() ? 0 : 1), value.end(),
                                            [](QChar c) { return c.isSpace(); });
    if (draft.wrapping == Wrapping::None || valueColumn + (endOfNextWord - value.begin()) <= draft.widestLine)
        value.truncate(firstBreak - value.begin());
    Spellings spellings(draft.wrapping);
    spellings.learn(value);
    value = spellings.repaired(value);
}

} // namespace

void repairNames(Draft &draft)
{
    for (QString *value : {&draft.info.driver, &draft.info.model, &draft.info.serial, &draft.info.busInfo})
        repairHeaderValue(*value, draft);

    QMap<QString, QString> peers; // From each mention in a link to the name that it means.
    for (const HalfLink &half : draft.halfLinks)
        peers.insert(half.line.peer, {});
    Spellings spellings(draft.wrapping);
    for (const DraftEntity &owner : draft.entities)
        spellings.learn(owner.entity.name);
    for (auto peer = peers.begin(); peer != peers.end(); ++peer)
        spellings.learn(peer.key());

    // Only the quotes of a link show a space at the end of a name, as when the kernel cut it there.
    QHash<QString, QString> untrimmed;
    for (auto peer = peers.begin(); peer != peers.end(); ++peer) {
        *peer = spellings.repaired(peer.key());
        if (peer->trimmed() != *peer && !peers.contains(peer->trimmed()))
            untrimmed.insert(peer->trimmed(), *peer);
    }
    QSet<QString> names;
    QHash<QString, QString> namesByLetters;
    for (DraftEntity &owner : draft.entities) {
        QString &name = owner.entity.name;
        name = spellings.repaired(name);
        name = untrimmed.value(name, name);
        names.insert(name);
        namesByLetters.insert(withoutSpace(name), name);
    }
    for (QString &name : peers) {
        if (!names.contains(name))
            name = namesByLetters.value(withoutSpace(name), name);
    }
    for (HalfLink &half : draft.halfLinks)
        half.line.peer = peers.value(half.line.peer);
}

} // namespace qmc::dump
