#include "core/layout/stacking.h"

#include "core/threads/child_process.h"

#include <QDir>
#include <QLibrary>

#include <cmath>
#include <cstring>
#include <map>
#include <set>

#include <dlfcn.h>
#include <gvc.h>

namespace qmc {
namespace {

// dot's time grows faster than the graph. A limit on size, unlike one on time, gives the same picture on every machine.
constexpr qsizetype maxSlotsForDot = 600;
constexpr qsizetype maxHopsForDot = 1500;
/// Against the 1 of an edge that only gives an order, which must not bend a link.
constexpr int hopWeight = 16;
constexpr qreal maxSlotHeightForDot = 30000;

/// gvContext() would also load Pango and Cairo, which takes longer than the layout. We need the dot plugin alone.
GVC_t *createContext()
{
    Dl_info library{};
    if (dladdr(reinterpret_cast<void *>(&gvContext), &library) != 0) {
        const QDir plugins(QFileInfo(QFile::decodeName(library.dli_fname)).path() + QLatin1StringView("/graphviz"));
        for (const QFileInfo &file :
             plugins.entryInfoList({QStringLiteral("libgvplugin_dot_layout.so*")}, QDir::Files)) {
            if (const QFunctionPointer plugin = QLibrary::resolve(file.filePath(), "gvplugin_dot_layout_LTX_library")) {
                static const lt_symlist_t builtIn[] = {
                    {"gvplugin_dot_layout_LTX_library", reinterpret_cast<void *>(plugin)}, {nullptr, nullptr}};
                return gvContextPlugins(builtIn, 0);
            }
        }
    }
    return gvContext();
}

/// A qreal for each node, in the order of their numbers. Empty if dot fails. Runs in the child.
QByteArray centresOf(GVC_t *context, const QByteArray &source)
{
    Agraph_t *graph = agmemread(source.constData());
    if (!graph || gvLayout(context, graph, "dot") != 0)
        return {};
    QList<qreal> centres(agnnodes(graph));
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        centres[QByteArrayView(agnameof(node)).toInt()] = ND_coord(node).x;
    return {reinterpret_cast<const char *>(centres.constData()), centres.size() * qsizetype{sizeof(qreal)}};
}

/// dot ranks from top to bottom, so a slot is a table of one row, with a narrow cell around each port.
QByteArray tableFor(const std::set<int> &ports, int length)
{
    QByteArray table = R"(<table border="0" cellborder="0" cellspacing="0" cellpadding="0"><tr>)";
    int filled = 0;
    const auto addCell = [&](int until, const QByteArray &port) {
        if (until > filled)
            table += "<td width=\"" + QByteArray::number(until - filled) + R"(" height="8")" + port + "></td>";
        filled = std::max(filled, until);
    };
    for (const int port : ports) {
        addCell(port - 1, {});
        addCell(port + 1, " port=\"p" + QByteArray::number(port) + '"');
    }
    addCell(length, {});
    return table + "</tr></table>";
}

QByteArray dotSourceFor(const Layers &layers, const QList<SlotOrder> &orders)
{
    std::vector<std::set<int>> ports(layers.places.size());
    QByteArray edges;
    const auto end = [&](qsizetype slot, qreal offset) {
        const QByteArray node = QByteArray::number(slot);
        if (layers.places[slot].box < 0)
            return node;
        ports[slot].insert(qRound(offset));
        return QByteArray(node + ":p" + QByteArray::number(qRound(offset)));
    };
    for (const Layers::Hop &hop : layers.hops) {
        edges += end(hop.from, hop.fromOffset) + "->" + end(hop.to, hop.toOffset) +
                 "[weight=" + QByteArray::number(hopWeight * hop.weight) + "]\n";
    }
    // An edge within a rank keeps its ends in order.
    for (const auto &[above, below] : orders)
        edges += QByteArray::number(above) + "->" + QByteArray::number(below) + "[minlen=0]\n";
    QByteArray source = "digraph{splines=none nodesep=0.03 nslimit=20 node[shape=plain]\n";
    for (qsizetype slot = 0; slot < layers.places.size(); ++slot)
        source +=
            QByteArray::number(slot) + "[label=<" + tableFor(ports[slot], qRound(layers.places[slot].height)) + ">]\n";
    return source + edges + '}';
}

/// dot starts every part in its first rank, so only the places within a part hold for our columns.
void stackParts(const Layers &layers, QList<qreal> &tops)
{
    std::map<qsizetype, std::pair<qreal, qreal>> spans;
    for (qsizetype slot = 0; slot < tops.size(); ++slot) {
        auto &[top, bottom] = spans.try_emplace(layers.places[slot].part, tops[slot], tops[slot]).first->second;
        top = std::min(top, tops[slot]);
        bottom = std::max(bottom, tops[slot] + layers.places[slot].height);
    }
    std::map<qsizetype, qreal> shifts;
    qreal filled = 0;
    for (const auto &[part, span] : spans) {
        shifts[part] = filled - span.first;
        filled += span.second - span.first;
    }
    for (qsizetype slot = 0; slot < tops.size(); ++slot)
        tops[slot] += shifts[layers.places[slot].part];
}

bool slotsAreApart(const Layers &layers, const QList<qreal> &tops)
{
    std::vector<std::tuple<qsizetype, qreal, qreal>> spans;
    spans.reserve(tops.size());
    for (qsizetype slot = 0; slot < tops.size(); ++slot)
        spans.emplace_back(layers.places[slot].column, tops[slot], tops[slot] + layers.places[slot].height);
    std::ranges::sort(spans);
    return std::ranges::adjacent_find(spans, [](const auto &above, const auto &below) {
               return std::get<0>(above) == std::get<0>(below) && std::get<2>(above) > std::get<1>(below) + 2;
           }) == spans.end();
}

} // namespace

std::optional<QList<qreal>> stackWithGraphviz(const Layers &layers, const QList<SlotOrder> &orders,
                                              std::chrono::milliseconds timeout)
{
    if (layers.places.isEmpty())
        return QList<qreal>();
    if (layers.places.size() > maxSlotsForDot || layers.hops.size() > maxHopsForDot ||
        std::ranges::max(layers.places, {}, &Layers::Slot::height).height > maxSlotHeightForDot)
        return std::nullopt;

    // libgvc cannot be interrupted, is not thread-safe, leaks, and aborts on some graphs. A child takes all that with
    // it.
    static GVC_t *const context = createContext();
    QList<qreal> tops(layers.places.size());
    const qsizetype answerSize = tops.size() * qsizetype{sizeof(qreal)};
    const QByteArray source = dotSourceFor(layers, orders);
    const QByteArray centres = runInChild([&] { return centresOf(context, source); }, timeout);
    if (centres.size() != answerSize)
        return std::nullopt;
    std::memcpy(tops.data(), centres.constData(), answerSize);
    for (qsizetype slot = 0; slot < tops.size(); ++slot)
        tops[slot] = std::round(tops[slot] - layers.places[slot].height / 2);
    stackParts(layers, tops);
    return slotsAreApart(layers, tops) ? std::optional(tops) : std::nullopt;
}

} // namespace qmc
