#include "app/panels/inspector/format_sections.h"

#include "app/widgets/plain_text.h"
#include "core/check/camera_ways.h"
#include "core/check/link_check.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"

#include <QComboBox>

namespace qmc {
namespace {

const QString descriptionMark = u" · "_s;

} // namespace

NodeFormatSection::NodeFormatSection(Document &document, Editor &editor, EntityId node)
    : ImageSection(document, editor, Tr::tr("Video format"), Tr::tr("Pixel format")), m_node(node),
      m_stride(plainParagraph()), m_bufferSize(plainParagraph())
{
    form().addRow(Tr::tr("Stride"), m_stride);
    form().addRow(Tr::tr("Buffer size"), m_bufferSize);
    showDetails({});
    addAttributes();
    const bool readsMemory = document.topology().entity(node)->video->queue == VideoNode::Queue::Output;
    addButtons(readsMemory ? Carrying::Downstream : Carrying::Upstream);
    QStringList linkedSizes;
    for (const Link &link : document.topology().links) {
        if (link.sink.entity != node && link.source.entity != node)
            continue;
        for (const Format &format :
             document.topology().pad(link.sink.entity == node ? link.source : link.sink)->formats)
            linkedSizes.append(describeSize(format.width, format.height));
    }
    linkedSizes.removeDuplicates();
    m_size.comboBox()->addItems(linkedSizes);
}

const Link *NodeFormatSection::link() const
{
    const Link *found = nullptr;
    for (const Link &link : m_document.topology().links) {
        if ((link.sink.entity == m_node || link.source.entity == m_node) && (!found || link.isEnabled()))
            found = &link;
    }
    return found;
}

QString NodeFormatSection::labelOf(const QString &pixelFormat) const
{
    for (const auto &[name, description] : m_details.pixelFormats) {
        if (name == pixelFormat && !description.isEmpty())
            return name + descriptionMark + description;
    }
    return pixelFormat;
}

void NodeFormatSection::showValues(bool discardEdits)
{
    showImage(labelOf(current().pixelFormat), current(), discardEdits);
    const Format *carried = link() ? formatAtNode(m_document.topology(), link()->id()) : nullptr;
    const std::pair now(current(), carried ? carried->code : QString());
    if (std::exchange(m_queriedAt, now) != now) {
        queryChoices<NodeDetails>(
            m_codeQuery, [node = m_node](MediaDevice &media) { return media.device().nodeDetails(node); },
            [this](const std::optional<NodeDetails> &details) { showDetails(details.value_or(NodeDetails())); });
    }
}

void NodeFormatSection::showDetails(const NodeDetails &details)
{
    const std::optional<QString> typed = m_code.isEdited() ? std::optional(m_code.text()) : std::nullopt;
    m_details = details;
    QStringList strides;
    QStringList sizes;
    for (const PlaneFormat &plane : details.planes) {
        strides.append(QString::number(plane.stride));
        sizes.append(QString::number(plane.size));
    }
    m_stride->setText(Tr::tr("%1 bytes").arg(strides.join(u", "_s)));
    m_bufferSize->setText(Tr::tr("%1 bytes").arg(sizes.join(u" + "_s)));
    form().setRowVisible(m_stride, details.planes.value(0).stride != 0);
    form().setRowVisible(m_bufferSize, !details.planes.isEmpty());

    QStringList others;
    for (const auto &[name, description] : details.pixelFormats)
        others.append(name);
    const QString code = m_queriedAt ? m_queriedAt->second : QString();
    QStringList fitting =
        link() && !code.isEmpty() ? pixelFormatsFor(m_document.topology(), link()->id(), code, others) : QStringList();
    fitting.removeIf([&](const QString &name) { return !others.removeOne(name); });
    QStringList labels;
    for (const QString &name : fitting + others)
        labels.append(labelOf(name));
    m_code.show(labelOf(current().pixelFormat), !typed);
    if (typed)
        m_code.setText(*typed);
    m_code.setChoices(labels);
    if (!fitting.isEmpty() && !others.isEmpty())
        m_code.comboBox()->insertSeparator(int(fitting.size()));
    updateButtons();
}

NodeFormat NodeFormatSection::current() const
{
    const Entity *entity = m_document.topology().entity(m_node);
    return entity && entity->video ? entity->video->format.value_or(NodeFormat()) : NodeFormat();
}

Result<Edit> NodeFormatSection::edit() const
{
    const std::optional<quint32> fourcc = pixelFormatValue(m_code.text().section(descriptionMark, 0, 0).trimmed());
    if (!fourcc)
        return badInput(
            Tr::tr("\"%1\" is not a pixel format. Choose one from the list, or write its four characters, like YUYV.")
                .arg(m_code.text()));
    NodeFormat format{pixelFormatName(*fourcc)};
    if (const MaybeFailure failure = readImage(format))
        return *failure;
    return Edit{{SetNodeFormat{m_node, format}}};
}

} // namespace qmc
