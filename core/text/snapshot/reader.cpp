#include "core/text/snapshot/document.h"

#include "core/text/input/input.h"
#include "core/text/snapshot/keys.h"

#include <QJsonArray>

#include <limits>
#include <utility>

namespace qmc::snapshot {
namespace {

/// Fills values from JSON, and keeps the first fault with its place. Keys that it does not know are passed over.
class Reader
{
public:
    Result<QList<Topology>> document(const QJsonObject &root)
    {
        m_object = root;
        quint32 version = 0;
        required("version", version);
        if (!m_failure && version > formatVersion) {
            return badInput(Tr::tr("This snapshot has format version %1, and this qmediactl reads up to version %2. "
                                   "Open it with a newer qmediactl.")
                                .arg(QString::number(version), QString::number(formatVersion)));
        }
        if (!m_failure && version < 1)
            return invalidAt(u"version"_s, Tr::tr("Versions start at 1."));
        QList<Topology> devices;
        required("devices", devices);
        if (m_failure)
            return *m_failure;
        if (devices.isEmpty())
            return invalidAt(u"devices"_s, Tr::tr("There is no device."));
        return devices;
    }

    void usual(const char *key, auto &member, auto... spelling)
    {
        const QJsonValue value = m_object.value(QLatin1StringView(key));
        if (!value.isUndefined() && !value.isNull())
            within({key}, [&] { read(value, member, spelling...); });
    }

    void extra(const char *key, auto &member, auto... spelling) { usual(key, member, spelling...); }

    void required(const char *key, auto &member)
    {
        const QJsonValue value = m_object.value(QLatin1StringView(key));
        within({key}, [&] { value.isUndefined() ? fail(Tr::tr("This key is missing.")) : read(value, member); });
    }

    void field(const char *key, QString &field)
    {
        usual(key, field);
        if (field == u"any")
            field.clear();
    }

    void lock(const char *key, const Link &link)
    {
        QString lock;
        usual(key, lock);
        if (lock == u"streaming")
            m_lockedLinks.insert(link.id());
        else if (!lock.isEmpty() && lock != u"immutable")
            within({key}, [&] { failWord(lock); });
    }

private:
    struct Step {
        const char *key = nullptr;
        qsizetype index = 0;
    };

    void within(Step step, auto action)
    {
        if (m_failure)
            return;
        m_steps.append(step);
        action();
        m_steps.removeLast();
    }

    QString place() const
    {
        QString text;
        for (const Step &step : m_steps)
            text += step.key ? u'.' + QString::fromLatin1(step.key) : u"[%1]"_s.arg(step.index);
        return text.mid(1);
    }

    void fail(const QString &reason)
    {
        if (!m_failure)
            m_failure = invalidAt(place(), reason);
    }

    void failWord(const QString &word) { fail(Tr::tr("\"%1\" is not a known value here.").arg(word.left(60))); }

    quint32 valueOfWord(const QString &word, std::optional<quint32> value)
    {
        if (!value)
            failWord(word);
        return value.value_or(0);
    }

    void read(const QJsonValue &json, QString &text)
    {
        if (!json.isString())
            fail(Tr::tr("Expected a string."));
        text = json.toString();
    }

    void read(const QJsonValue &json, bool &value)
    {
        if (!json.isBool())
            fail(Tr::tr("Expected true or false."));
        value = json.toBool();
    }

    void read(const QJsonValue &json, quint32 &flags, AsFlags spelling)
    {
        QStringList words;
        read(json, words);
        for (const QString &word : std::as_const(words))
            flags |= valueOfWord(word, flagValue(spelling.owner, word));
    }

    void read(const QJsonValue &json, quint32 &flags, AsControlFlags /*spelling*/)
    {
        QStringList words;
        read(json, words);
        for (const QString &word : std::as_const(words))
            flags |= valueOfWord(word, word.startsWith(u"0x") ? std::nullopt : valueIn(controlFlagNames, word));
    }

    void read(const QJsonValue &json, ControlValue &value)
    {
        json.isString() ? read(json, value.emplace<QString>()) : read(json, value.emplace<qint64>());
    }

    void read(const QJsonValue &json, QMap<qint64, QString> &menu)
    {
        const QJsonObject object = objectOf(json);
        for (auto item = object.begin(); item != object.end(); ++item) {
            bool isNumber = false;
            read(item.value(), menu[item.key().toLongLong(&isNumber)]);
            if (!isNumber)
                failWord(item.key());
        }
    }

    void read(const QJsonValue &json, quint32 &value, AsWord spelling)
    {
        QString word;
        read(json, word);
        value = valueOfWord(word, spelling.value(word));
    }

    template <typename Enum>
    void read(const QJsonValue &json, Enum &value, AsChoice spelling)
    {
        QString word;
        read(json, word);
        value = Enum(valueOfWord(word, word.startsWith(u"0x") ? std::nullopt : valueIn(spelling.names, word)));
    }

    void read(const QJsonValue &json, PadSet &pads)
    {
        QList<PadId> list;
        read(json, list);
        pads = PadSet(list.cbegin(), list.cend());
    }

    void read(const QJsonValue &json, QMap<QString, QStringList> &lists)
    {
        const QJsonObject object = objectOf(json);
        for (auto entry = object.begin(); entry != object.end(); ++entry)
            read(entry.value(), lists[entry.key()]);
    }

    template <typename T>
    void read(const QJsonValue &json, QList<T> &items)
    {
        if (!json.isArray())
            return fail(Tr::tr("Expected an array."));
        const QJsonArray array = json.toArray();
        m_entities += std::same_as<T, Entity> ? array.size() : 0;
        m_links += std::same_as<T, Link> || std::same_as<T, AncillaryLink> ? array.size() : 0;
        if (!m_failure)
            m_failure = checkCounts(std::same_as<T, Topology> ? array.size() : 0, m_entities, m_links);
        for (qsizetype i = 0; i < array.size() && !m_failure; ++i)
            within({nullptr, i}, [&] { read(array.at(i), items.emplaceBack()); });
    }

    template <typename T>
    void read(const QJsonValue &json, std::optional<T> &value)
    {
        read(json, value.emplace());
    }

    template <std::integral T>
    void read(const QJsonValue &json, T &value)
    {
        // Any integer is valid, so a non-integer is detected by toInteger() returning both defaults.
        const qint64 number = json.toInteger(0);
        if (number != json.toInteger(1) || !std::in_range<T>(number)) {
            return fail(Tr::tr("Expected a whole number from %1 to %2.")
                            .arg(QString::number(std::numeric_limits<T>::min()),
                                 QString::number(std::numeric_limits<T>::max())));
        }
        value = static_cast<T>(number);
    }

    template <typename T>
    void read(const QJsonValue &json, T &value)
    {
        const QJsonObject outer = std::exchange(m_object, objectOf(json));
        keys(*this, value);
        if (!m_failure)
            complete(value);
        m_object = outer;
    }

    QJsonObject objectOf(const QJsonValue &json)
    {
        if (!json.isObject())
            fail(Tr::tr("Expected an object."));
        return json.toObject();
    }

    void complete(auto & /*value*/) {}

    void complete(Format &format) { format.code = canonicalBusCode(format.code); }

    void complete(Control &control)
    {
        const bool takesText = control.type == Control::Type::String || control.type == Control::Type::Compound;
        if (control.value && std::holds_alternative<QString>(*control.value) != takesText)
            fail(Tr::tr("The value does not fit the type of the control."));
    }

    void complete(Entity &entity)
    {
        if (!m_object.contains(u"function"))
            inferKindFromDevnode(entity);
    }

    void complete(Topology &device)
    {
        m_failure = checkReferences(device, place());
        device.sort();
        const QSet<LinkId> locked = std::exchange(m_lockedLinks, {});
        if (!m_object.contains(u"streams") && !locked.isEmpty())
            device.streams.append(streamLocking(device, locked));
    }

    QJsonObject m_object;
    QList<Step> m_steps;
    MaybeFailure m_failure;
    QSet<LinkId> m_lockedLinks;
    qsizetype m_entities = 0;
    qsizetype m_links = 0;
};

} // namespace

Result<QList<Topology>> readDocument(const QJsonObject &root)
{
    return Reader().document(root);
}

} // namespace qmc::snapshot
