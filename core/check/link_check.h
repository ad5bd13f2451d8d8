#pragma once

#include "core/check/check.h"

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

/// For an enabled link of any kind.
LinkCheck checkLink(const Topology &topology, const Link &link);

/// For a link between a video node and a sub-device.
LinkCheck checkNodeLink(const Topology &topology, const Link &link);

/// The video node at one end of such a link, and the pad at the other.
const Entity &nodeOn(const Topology &topology, LinkId link);
PadId padOpposite(const Topology &topology, LinkId link);

enum class Fit {
    Wrong,
    Doubtful, ///< It would take a conversion that few nodes make.
    Unknown,
    Right,
};

/// Whether the node on this link can store a bus code in a pixel format: by the driver's list, or else by convention.
Fit fitOf(const Topology &topology, LinkId link, const QString &code, const QString &pixelFormat);

/// The pixel formats that may do, the best first. `offered` is the node's own list, where the topology lacks it.
QStringList pixelFormatsFor(const Topology &topology, LinkId link, const QString &code,
                            const QStringList &offered = {});

} // namespace qmc
