#include "core/text/snapshot/document.h"

#include "core/check/link_rules.h"
#include "core/text/snapshot/keys.h"
#include "core/text/snapshot/snapshot.h"

#include <algorithm>
#include <utility>

namespace qmc::snapshot {
namespace {

/// QJsonDocument sorts the keys and gives every number a line, which would put a graph of the largest size that we
/// read beyond the size of file that we read. This keeps the order, and gives each format and link one line.
class Writer
{
public:
    QByteArray document(QList<Topology> devices)
    {
        container("{}", true, [&] {
            usual("format", QString(formatName));
            usual("version", formatVersion);
            usual("devices", devices);
        });
        return m_json + '\n';
    }

    void usual(const char *key, auto &&member, auto... spelling)
    {
        nextItem();
        m_json.append('"').append(key).append("\": ");
        write(member, spelling...);
    }

    void required(const char *key, auto &member) { usual(key, member); }

    template <typename T>
    void extra(const char *key, T &member, auto... spelling)
    {
        if (member != T{})
            usual(key, member, spelling...);
    }

    void field(const char *key, const QString &field)
    {
        usual(key, QString(field.isEmpty() ? QStringLiteral("any") : field));
    }

    void lock(const char *key, const Link &link) { usual(key, lockOf(link, m_streaming)); }

private:
    template <typename T>
    static constexpr bool spansLines =
        std::same_as<T, Topology> || std::same_as<T, Entity> || std::same_as<T, Pad> || std::same_as<T, DeviceInfo> ||
        std::same_as<T, VideoNode> || std::same_as<T, DvState>;

    void nextItem()
    {
        if (!std::exchange(m_empty, false))
            m_json += m_tall ? "," : ", ";
        if (m_tall)
            newLine();
    }

    void newLine() { m_json.append('\n').append(2 * m_depth, ' '); }

    void container(const char *brackets, bool tall, auto writeItems)
    {
        const bool outerTall = std::exchange(m_tall, tall && m_tall);
        m_json += brackets[0];
        m_empty = true;
        ++m_depth;
        writeItems();
        --m_depth;
        if (m_tall && !m_empty)
            newLine();
        m_json += brackets[1];
        m_empty = false;
        m_tall = outerTall;
    }

    void array(auto &&items, bool tall)
    {
        container("[]", tall, [&] {
            for (auto &item : items) {
                nextItem();
                write(item);
            }
        });
    }

    void write(QString &text)
    {
        m_json += '"';
        for (const char byte : text.toUtf8()) {
            if (byte == '"' || byte == '\\')
                m_json.append('\\').append(byte);
            else if (static_cast<quint8>(byte) < ' ')
                m_json.append("\\u00").append(QByteArray(1, byte).toHex());
            else
                m_json += byte;
        }
        m_json += '"';
    }

    void write(LinkLock lock)
    {
        m_json += lock == LinkLock::None ? "null" : lock == LinkLock::Immutable ? "\"immutable\"" : "\"streaming\"";
    }

    void write(quint32 flags, AsFlags spelling) { array(flagNames(spelling.owner, flags), false); }

    void write(quint32 flags, AsControlFlags /*spelling*/) { array(controlFlagWords(flags), false); }

    void write(ControlValue &value)
    {
        std::visit([this](auto &content) { write(content); }, value);
    }

    void write(QMap<qint64, QString> &menu)
    {
        container("{}", false, [&] {
            for (auto item = menu.begin(); item != menu.end(); ++item)
                usual(QByteArray::number(item.key()).constData(), item.value());
        });
    }

    void write(quint32 value, AsWord spelling)
    {
        QString word = spelling.name(value);
        write(word);
    }

    void write(auto value, AsChoice spelling)
    {
        QString word = nameIn(spelling.names, static_cast<quint32>(value));
        write(word);
    }

    void write(PadSet &pads)
    {
        QList<PadId> sorted = pads.values();
        std::ranges::sort(sorted);
        array(sorted, false);
    }

    void write(QMap<QString, QStringList> &lists)
    {
        container("{}", true, [&] {
            for (QString &key : lists.keys()) {
                nextItem();
                write(key);
                m_json += ": ";
                array(lists[key], false);
            }
        });
    }

    template <typename T>
    void write(QList<T> &items)
    {
        array(items, true);
    }

    template <typename T>
    void write(std::optional<T> &value)
    {
        write(*value);
    }

    template <typename T>
    void write(T &value)
    {
        if constexpr (std::same_as<T, Topology>)
            m_streaming = lockedPads(value);
        if constexpr (std::same_as<T, bool>)
            m_json += value ? "true" : "false";
        else if constexpr (std::integral<T>)
            m_json += QByteArray::number(value);
        else
            container("{}", spansLines<T>, [&] { keys(*this, value); });
    }

    QByteArray m_json;
    PadSet m_streaming;
    qsizetype m_depth = 0;
    bool m_tall = true;
    bool m_empty = true;
};

} // namespace

} // namespace qmc::snapshot

QByteArray qmc::writeSnapshot(const QList<Topology> &devices)
{
    return snapshot::Writer().document(devices);
}
