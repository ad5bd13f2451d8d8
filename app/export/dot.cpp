#include "app/export/export.h"

#include "core/graph/describe.h"

namespace qmc {
namespace {

/// For an HTML-like label, in which dot still expands \N, \G and similar escapes.
QString dotText(const QString &text, qsizetype longest = maxNameLength)
{
    const QString escaped =
        displayable(text, longest).toHtmlEscaped().replace(u'\\', u"\\\\"_s).replace(u']', u"&#93;"_s);
    return escaped.trimmed().isEmpty() ? u"&#160;"_s : escaped;
}

QString padCell(const Entity &entity, const Pad *pad, bool formats, const QString &attributes)
{
    if (!pad)
        return u"<td></td>"_s;
    QStringList lines;
    for (const Format &format : pad->formats)
        lines.append(dotText(describe(format)));
    if (entity.video && entity.video->format)
        lines = {dotText(describe(*entity.video->format))};
    const QString index = QString::number(pad->index);
    return u"<td port=\"p%1\"%2>%1%3</td>"_s.arg(
        index, attributes, formats && !lines.isEmpty() ? u": "_s + lines.join(u"<br/>"_s) : QString());
}

QString numbersOf(const QList<int> &errors)
{
    QStringList numbers;
    for (const int number : errors)
        numbers.append(u"(%1)"_s.arg(number));
    return numbers.join(u' ');
}

QString groupRows(const Topology &topology, const Card &card, const Theme &theme)
{
    QString rows =
        u"<tr><td bgcolor=\"%1\"><b>%2</b></td></tr>"_s.arg(theme.tint(Role::Group).fill.name(), dotText(card.title));
    for (const EntityId member : card.entities)
        rows += u"<tr><td>%1</td></tr>"_s.arg(dotText(topology.entity(member)->name));
    return rows;
}

QString entityRows(const Topology &topology, const Card &card, const ExportOptions &options)
{
    const Theme &theme = Theme::of(options.theme);
    const Entity &entity = *topology.entity(card.entities.first());
    const bool formats = options.style.formats && !card.isStack();
    const bool down = options.style.direction == Direction::TopToBottom;
    QList<const Pad *> sinks;
    QList<const Pad *> sources;
    for (const Pad &pad : entity.pads)
        (pad.isSink() ? sinks : sources).append(&pad);

    const QString span = down ? QString() : u" colspan=\"2\""_s;
    QString rows = u"<tr><td%1 bgcolor=\"%2\"><b>%3</b></td></tr>"_s.arg(span, theme.tint(roleOf(entity)).fill.name(),
                                                                         dotText(card.title));
    const QString subtitle =
        card.isStack() ? Tr::tr("%n idle entity(s)", nullptr, int(card.entities.size())) : entity.devnode;
    if (!subtitle.isEmpty())
        rows += u"<tr><td%1><font color=\"%2\">%3</font></td></tr>"_s.arg(span, theme.muted.name(), dotText(subtitle));
    if (down) {
        const auto rowOf = [&](const QList<const Pad *> &pads) {
            QString cells;
            for (const Pad *pad : pads)
                cells += padCell(entity, pad, formats, {});
            return cells.isEmpty()
                       ? cells
                       : u"<tr><td cellpadding=\"0\"><table border=\"0\" cellspacing=\"0\"><tr>%1</tr></table></td></tr>"_s
                             .arg(cells);
        };
        rows = rowOf(sinks) + rows + rowOf(sources);
    } else {
        for (qsizetype row = 0; row < std::max(sinks.size(), sources.size()); ++row) {
            rows += u"<tr>"_s + padCell(entity, sinks.value(row), formats, u" align=\"left\""_s) +
                    padCell(entity, sources.value(row), formats, u" align=\"right\""_s) + u"</tr>"_s;
        }
    }
    return rows;
}

QString nodeOf(const Topology &topology, const Card &card, const ExportOptions &options, const Conditions &conditions)
{
    const Theme &theme = Theme::of(options.theme);
    QList<int> errors;
    for (const EntityId entity : card.entities)
        errors.append(conditions.entityErrors.value(entity));
    return u"  n%1 [%5label=<<table color=\"%2\" bgcolor=\"%3\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"4\">%4</table>>];\n"_s
        .arg(QString::number(card.entities.first()), (errors.isEmpty() ? theme.border : theme.error).name(),
             theme.card.name(), card.isGroup() ? groupRows(topology, card, theme) : entityRows(topology, card, options),
             errors.isEmpty() ? QString() : u"xlabel=\"%1\", "_s.arg(numbersOf(errors)));
}

/// The title, the errors by their numbers, and what the view hides.
QString captionOf(const Diagram &diagram, const Conditions &conditions, const ExportOptions &options)
{
    QStringList lines;
    for (const QString &error : conditions.errors) {
        const QString line = numbersOf({int(lines.size()) + 1}) + u' ' + error.simplified();
        lines.append(dotText(line, line.size()));
    }
    if (const QString omissions = describeOmissions(diagram); options.omissions && !omissions.isEmpty())
        lines.append(dotText(omissions, omissions.size()));
    if (!options.title.isEmpty())
        lines.prepend(u"<b>%1</b>"_s.arg(dotText(options.title, options.title.size())));
    return lines.join(u"<br/>"_s);
}

QString cameraLabelOf(QList<CameraNumber> cameras)
{
    std::ranges::sort(cameras);
    QStringList numbers;
    for (const CameraNumber camera : std::as_const(cameras))
        numbers.append(QString::number(camera));
    numbers.removeDuplicates();
    return numbers.isEmpty() ? QString() : Tr::tr("camera %1").arg(numbers.join(u", "_s));
}

QString linkAttributes(const Link &link, const Theme &theme, const Conditions &conditions, bool highlighted)
{
    const QList<int> errors = conditions.linkErrors.value(link.id());
    const QList<CameraNumber> streams = conditions.cameras.onLinks.value(link.id()).values();
    // Graphviz draws a line for each colour in a list.
    QStringList colours;
    for (const CameraNumber camera : errors.isEmpty() ? streams : QList<CameraNumber>())
        colours.append(theme.camera(camera - 1).name());
    const QColor colour = !errors.isEmpty()    ? theme.error
                          : !link.isEnabled()  ? theme.idleLink
                          : link.isImmutable() ? theme.fixedLink
                                               : theme.accent;
    const QString text = errors.isEmpty() ? cameraLabelOf(streams) : numbersOf(errors);
    const QString label = text.isEmpty() ? QString() : u"label=\"%1\", "_s.arg(text);
    return label + u"color=\"%1\", %2%3"_s.arg(colours.isEmpty() ? colour.name() : colours.join(u':'),
                                               highlighted        ? u"penwidth=5"_s
                                               : link.isEnabled() ? u"penwidth=2"_s
                                                                  : u"style=dashed"_s,
                                               link.isImmutable() ? u", dir=both, arrowtail=box"_s
                                               : link.isDynamic() ? u", dir=both, arrowtail=odiamond"_s
                                                                  : QString());
}

} // namespace

QByteArray dotOf(const Topology &topology, const ExportOptions &options)
{
    const Theme &theme = Theme::of(options.theme);
    const Diagram diagram = diagramOf(topology, options.view);
    const bool down = options.style.direction == Direction::TopToBottom;
    const Conditions conditions = conditionsOf(topology, diagram, options.problems ? check(topology) : Report());
    const QString font = u"fontname=\"Helvetica\", fontsize=11, fontcolor=\"%1\""_s.arg(theme.text.name());
    QString dot = u"digraph topology {\n  graph [rankdir=%1, ranksep=0.8, bgcolor=\"%2\", %3];\n"
                  "  node [shape=plain, %3];\n  edge [arrowsize=0.7, %3];\n"_s.arg(
                      down ? u"TB"_s : u"LR"_s, options.transparent ? u"transparent"_s : theme.background.name(), font);
    if (const QString caption = captionOf(diagram, conditions, options); !caption.isEmpty())
        dot += u"  label=<%1>;\n"_s.arg(caption);
    for (const Card &card : diagram.cards)
        dot += nodeOf(topology, card, options, conditions);

    const PickedWays highlight = options.highlight ? waysThrough(topology, *options.highlight) : PickedWays();
    const auto node = [&](qsizetype card) { return u'n' + QString::number(diagram.cards[card].entities.first()); };
    const auto addEdge = [&](const QString &from, const QString &to, const QString &attributes) {
        dot += u"  %1 -> %2 [%3];\n"_s.arg(from, to, attributes);
    };
    for (const Wire &wire : diagram.wires) {
        const Link &link = *topology.link(wire.links.first());
        if (wire.isBundle()) {
            addEdge(node(wire.from), node(wire.to),
                    u"color=\"%1\", style=%2, penwidth=2.5, label=\"%3\""_s.arg(
                        theme.idleLink.name(), link.isEnabled() ? u"solid"_s : u"dashed"_s,
                        QString::number(wire.links.size())));
            continue;
        }
        addEdge(node(wire.from) + u":p"_s + QString::number(link.source.index) + (down ? u":s"_s : u":e"_s),
                node(wire.to) + u":p"_s + QString::number(link.sink.index) + (down ? u":n"_s : u":w"_s),
                linkAttributes(link, theme, conditions, highlight.links.contains(link.id())));
    }
    for (const Wire &wire : diagram.ancillaries)
        addEdge(node(wire.from), node(wire.to),
                u"color=\"%1\", style=dotted, arrowhead=none"_s.arg(theme.idleLink.name()));
    return (dot + u"}\n"_s).toUtf8();
}

} // namespace qmc
