#pragma once

#include "core/check/check.h"
#include "core/graph/tr.h"

namespace qmc {

/// What the kernel's validation of one enabled link would find, and what of it cannot be told from the topology.
struct LinkCheck {
    QList<Finding> findings;
    QStringList unknowns;
};

/// The attributes in which two ends differ, each with both values.
class AttributeComparison
{
public:
    void compare(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        if (atSource != atSink)
            add(attribute, atSource, atSink);
    }

    void compareIfSet(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        if (!atSource.isEmpty() && !atSink.isEmpty())
            compare(attribute, atSource, atSink);
    }

    void add(const QString &attribute, const QString &atSource, const QString &atSink)
    {
        m_texts.append(Tr::tr("the %1 is %2 at the source but %3 at the sink").arg(attribute, atSource, atSink));
    }

    bool isEmpty() const { return m_texts.isEmpty(); }
    QString text() const { return m_texts.join(u"; "_s); }

private:
    QStringList m_texts;
};

inline Finding findingOn(const Link &link, Finding::Kind kind, const QString &message)
{
    return {.kind = kind, .message = message, .entities = {link.source.entity, link.sink.entity}, .link = link.id()};
}

} // namespace qmc
