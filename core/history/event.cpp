#include "core/history/event.h"

#include "core/graph/describe.h"

namespace qmc {

QString kindName(Event::Kind kind)
{
    switch (kind) {
    case Event::Kind::Changed:
        return u"changed"_s;
    case Event::Kind::StreamStarted:
        return u"stream-started"_s;
    case Event::Kind::StreamStopped:
        return u"stream-stopped"_s;
    case Event::Kind::Refused:
        return u"refused"_s;
    case Event::Kind::Gone:
        return u"gone"_s;
    case Event::Kind::Back:
        return u"back"_s;
    case Event::Kind::EntitiesRemoved:
        return u"entities-removed"_s;
    case Event::Kind::EntitiesAdded:
        return u"entities-added"_s;
    }
    return {};
}

QString describeAnyOf(const QList<Process> &processes)
{
    QStringList names;
    for (const Process &process : processes)
        names.append(processes.size() == 1 || process.name.isEmpty() ? describe(process) : process.name);
    names.removeDuplicates();
    QString text = names.value(0);
    for (const QString &name : names.mid(1))
        text = Tr::tr("%1 or %2").arg(text, name);
    return text;
}

} // namespace qmc
