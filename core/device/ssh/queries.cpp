#include "core/device/ssh/queries.h"

#include "core/device/ssh/tool_output.h"
#include "core/text/commands/command_writer.h"

#include <algorithm>

namespace qmc::ssh {

Query queryOn(const Entity &entity, Query::Kind kind, const QString &options)
{
    return {kind, entity.id, u"v4l2-ctl -d %1 %2"_s.arg(shellQuote(entity.devnode), options)};
}

Query busCodesQuery(const Entity &subdev, quint32 pad, quint32 stream)
{
    const QString which = stream == 0 ? QString::number(pad) : u"pad=%1,stream=%2"_s.arg(pad).arg(stream);
    return queryOn(subdev, Query::Kind::PadList, u"--list-subdev-mbus-codes "_s + which);
}

Query frameSizesQuery(const Entity &subdev, quint32 pad, quint32 stream, quint32 code)
{
    const QString options = u"--list-subdev-framesizes pad=%1,code=0x%2"_s.arg(pad).arg(code, 0, 16);
    return queryOn(subdev, Query::Kind::PadList, stream == 0 ? options : options + u",stream=%1"_s.arg(stream));
}

Query controlsQuery(const Entity &entity)
{
    return queryOn(entity, Query::Kind::Controls, u"--list-ctrls-menus"_s);
}

QByteArray requestFor(const QList<Query> &queries)
{
    QString code;
    for (qsizetype index = 0; index < queries.size(); ++index)
        code += u"mark answer %1; %2\n"_s.arg(QString::number(index), queries.at(index).command);
    return code.toUtf8();
}

std::optional<QString> answerIn(const Reply &reply, qsizetype index)
{
    const auto found = std::ranges::find_if(reply.sections, [number = QString::number(index)](const Section &section) {
        return section.kind == "answer" && section.argument == number;
    });
    return found == reply.sections.end() ? std::nullopt : std::optional(found->text());
}

std::optional<QString> Answers::find(const Query &query) const
{
    const auto found = m_answers.constFind(query.command);
    return found == m_answers.cend() ? std::nullopt : std::optional(found->text);
}

void Answers::insert(const QList<Query> &queries, const Reply &reply)
{
    for (qsizetype index = 0; index < queries.size() && !reply.failure; ++index) {
        if (const std::optional<QString> text = answerIn(reply, index); text && checkedOutput(*text))
            m_answers.insert(queries.at(index).command, {queries.at(index), *text});
    }
}

QList<Query> Answers::missing(const QList<Query> &queries) const
{
    QList<Query> missing;
    for (const Query &query : queries) {
        if (!m_answers.contains(query.command) && !missing.contains(query))
            missing.append(query);
    }
    return missing;
}

void Answers::outdate(const QSet<EntityId> &entities)
{
    removeIf([&](const Answer &answer) {
        const bool isChanged = entities.contains(answer.query.entity);
        switch (answer.query.kind) {
        case Query::Kind::PadList:
            // The heading alone: the driver has no such list, whatever is set.
            return isChanged && answer.text.trimmed().contains(u'\n');
        case Query::Kind::FixedList:
            return false;
        case Query::Kind::Controls:
            return !answer.text.trimmed().isEmpty();
        case Query::Kind::FormatList:
        case Query::Kind::Try:
            break;
        }
        return isChanged;
    });
}

void Answers::forgetControls()
{
    removeIf([](const Answer &answer) { return answer.query.kind == Query::Kind::Controls; });
}

void Answers::removeIf(const std::function<bool(const Answer &)> &condition)
{
    m_answers.removeIf([&](const QHash<QString, Answer>::iterator &entry) { return condition(*entry); });
}

} // namespace qmc::ssh
