#pragma once

#include "core/graph/names.h"
#include "core/text/script/reader.h"
#include "core/text/script/shell_words.h"

namespace qmc {

/// The state built up by a script's lines so far. Whatever takes a word refuses by throwing ScriptError for its line.
class ScriptRun
{
public:
    ScriptRun(const Topology &device, EntityLookup lookUp, ControlReader readControls);

    /// The device as the changes so far would leave it.
    const Topology &state() const { return m_state; }
    const Changes &changes() const { return m_changes; }
    const QStringList &warnings() const { return m_warnings; }

    void add(const Change &change);
    /// Once for each message.
    void warn(const ShellWord &where, const QString &message);
    void warnOfLine(const ShellWord &where, const QString &message);
    /// After the last line.
    void finish() const;

    /// What the lines so far have said of a node's format; a dump shows none to start from.
    NodeFormat nodeFormat(EntityId node) const;
    /// Keeps a format that lacks its size or pixel format until a later line gives the rest.
    void addNodeFormat(const ShellWord &where, const SetNodeFormat &change, bool needsSize);
    /// Whether the entity's controls are known, after asking the device for them if need be.
    bool knowsControlsOf(const ShellWord &where, EntityId entity);

    EntityId entity(const ShellWord &name) const;
    PadId pad(const ShellWord &where, EntityId entity, quint32 index) const;
    /// A pad that can have a format.
    PadId subdevPad(const ShellWord &where, EntityId entity, quint32 index) const;
    /// The format so far, or an empty one for that stream.
    Format format(PadId pad, quint32 stream) const;
    /// The entity's device node, which entity() then resolves to this entity, also if another shares the node.
    QString nodeOf(const ShellWord &where, EntityId entity);

    /// Whether the device itself shows nothing of this video node, as in a dump.
    bool guessesQueueOf(EntityId node) const { return !m_device.entity(node)->video; }

    /// Takes note of the -d of a line that changes something. A script is applied to one media device.
    void useMediaDevice(const ShellWord &device);

    /// Set by a line that is meant to change something, even if the device has it already.
    bool hasSetUpLine = false;
    /// The line is one of our own `ensure` lines: sink pads get lines of their own, and unchanged values are skipped.
    bool ensuring = false;

private:
    bool isAlreadySet(const Change &change) const;

    const Topology m_device;
    Topology m_state;
    EntityLookup m_lookUp;
    ControlReader m_readControls;
    QSet<EntityId> m_askedForControls;
    QSet<EntityId> m_changed; ///< By anything but a link.
    QMap<EntityId, std::pair<ShellWord, NodeFormat>> m_partialFormats;
    Changes m_changes;
    QStringList m_warnings;
    QSet<QString> m_warned;
    QString m_mediaDevice;
    QHash<QString, EntityId> m_nodes;
    QHash<EntityId, qsizetype> m_lastChange; ///< Indexes into `m_changes`.
};

/// "Line 12: message"
QString atScriptLine(qsizetype line, const QString &message);

/// The canonical word for a field or colorimetry value as either tool spells it; empty for the default.
QString attributeWord(const ShellWord &where, Attribute attribute, const QString &word);

/// The member of a Format or NodeFormat that a key such as "field" names, with its kind.
template <typename AnyFormat>
std::optional<std::pair<Attribute, QString *>> attributeOf(AnyFormat &format, QStringView key)
{
    const std::tuple<QStringView, Attribute, QString *> members[] = {
        {u"field", Attribute::Field, &format.field},
        {u"colorspace", Attribute::Colorspace, &format.colorimetry.colorspace},
        {u"xfer", Attribute::Xfer, &format.colorimetry.xfer},
        {u"ycbcr", Attribute::Ycbcr, &format.colorimetry.ycbcr},
        {u"quantization", Attribute::Quantization, &format.colorimetry.quantization}};
    for (const auto &[name, attribute, member] : members) {
        if (name == key)
            return std::pair(attribute, member);
    }
    return std::nullopt;
}

/// Adds what one line does. `words` starts with the program.
void readMediaCtlLine(ScriptRun &run, const QList<ShellWord> &words);

/// What `$(media-ctl -e NAME)` gives; empty for any other use of media-ctl.
std::optional<QString> mediaCtlOutput(ScriptRun &run, const QList<ShellWord> &words);

/// Adds what one line does. `words` starts with the program.
void readV4l2CtlLine(ScriptRun &run, const QList<ShellWord> &words);

/// Whether the line has one of the --stream options.
bool streamsWithV4l2Ctl(const QList<ShellWord> &words);

} // namespace qmc
