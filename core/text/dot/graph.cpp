#include "core/text/dot/graph.h"

#include "core/text/input/input.h"
#include "core/threads/child_process.h"

#include <cgraph.h>

namespace qmc::dot {
namespace {

constexpr std::chrono::seconds parseTimeout{20};

// The child answers with fields that each end in a NUL. The first of a record tells its kind.
constexpr char errorRecord[] = "error";
constexpr char nodeRecord[] = "node";
constexpr char edgeRecord[] = "edge";
constexpr char tooLargeRecord[] = "large";

QByteArray &parserMessages()
{
    static QByteArray messages;
    return messages;
}

QByteArray recordOf(std::initializer_list<const char *> fields)
{
    QByteArray record;
    for (const char *field : fields)
        record.append(field).append('\0');
    return record;
}

/// Older versions of libcgraph take no const names.
const char *attribute(void *object, QByteArray name)
{
    return agget(object, name.data());
}

QByteArray recordsOf(const QByteArray &source)
{
    agseterrf([](char *message) { // NOLINT(readability-non-const-parameter): libcgraph's signature.
        parserMessages() += message;
        return 0;
    });
    Agraph_t *graph = agmemread(source.constData());
    if (!graph)
        return recordOf({errorRecord, parserMessages().constData()});
    if (checkCounts(1, agnnodes(graph), agnedges(graph))) {
        return recordOf({tooLargeRecord, QByteArray::number(agnnodes(graph)).constData(),
                         QByteArray::number(agnedges(graph)).constData()});
    }
    QByteArray records;
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        records += recordOf({nodeRecord, agnameof(node), attribute(node, "label"), attribute(node, "shape")});
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            records += recordOf({edgeRecord, agnameof(node), attribute(edge, "tailport"), agnameof(aghead(edge)),
                                 attribute(edge, "headport"), attribute(edge, "style")});
        }
    }
    return records;
}

} // namespace

Result<Graph> parse(const QByteArray &source)
{
    // libcgraph's parser has global state, which a layout's child would inherit, and exits when memory runs out.
    const QByteArray records = runInChild([&] { return recordsOf(source); }, parseTimeout);
    if (records.isEmpty())
        return badInput(Tr::tr("Graphviz gave up on this DOT graph."));
    const QList<QByteArray> fields = records.split('\0');
    qsizetype at = 0;
    const auto next = [&] { return QString::fromUtf8(fields.value(at++)); };
    Graph graph;
    while (at < fields.size()) {
        const QByteArray &kind = fields.at(at++);
        if (kind == errorRecord)
            return badInput(Tr::tr("This DOT graph is damaged. Graphviz says: %1").arg(next().simplified().left(200)));
        if (kind == tooLargeRecord)
            return *checkCounts(1, fields.value(at).toLongLong(), fields.value(at + 1).toLongLong());
        if (kind == nodeRecord)
            graph.nodes.append({next(), next(), next()});
        else if (kind == edgeRecord)
            graph.edges.append({next(), next(), next(), next(), next()});
    }
    return graph;
}

} // namespace qmc::dot
