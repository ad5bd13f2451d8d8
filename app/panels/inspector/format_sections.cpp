#include "app/panels/inspector/format_sections.h"

#include "app/panels/inspector/field_syntax.h"
#include "app/widgets/appearance.h"
#include "core/graph/describe.h"
#include "core/graph/names.h"
#include "core/graph/payload.h"
#include "core/graph/routing.h"

#include <QComboBox>
#include <QLineEdit>
#include <QToolButton>

namespace qmc {
namespace {

/// media-ctl's word for the value 0, which a Format leaves empty.
QString unsetWord(size_t attribute)
{
    return static_cast<Attribute>(attribute) == Attribute::Field ? u"any"_s : u"default"_s;
}

template <typename AnyFormat>
auto attributesOf(AnyFormat &format)
{
    return std::array{&format.field, &format.colorimetry.colorspace, &format.colorimetry.xfer,
                      &format.colorimetry.ycbcr, &format.colorimetry.quantization};
}

template <typename Value>
QString optionalText(const std::optional<Value> &value)
{
    return value ? describe(*value) : QString();
}

/// Where the driver gives none: a sink pad crops its own picture, and a source pad what its input has left.
Rect cropBoundsOf(const Topology &topology, PadId pad, const Format &format)
{
    if (format.cropBounds && format.cropBounds->width != 0)
        return *format.cropBounds;
    Size size = sizeOf(format);
    const Entity &entity = *topology.entity(pad.entity);
    for (const Pad &input : topology.pad(pad)->isSource() ? entity.pads : QList<Pad>()) {
        for (const Format &each : input.isSink() ? input.formats : QList<Format>()) {
            if (!isMetadata(each) && leadsTo(entity, input.index, each.stream, pad.index, format.stream))
                size = sizeAfterSelections(each);
        }
    }
    const Rect &crop = *format.crop;
    return {0, 0, std::max(size.width, crop.width + std::max(crop.left, 0)),
            std::max(size.height, crop.height + std::max(crop.top, 0))};
}

} // namespace

ImageSection::ImageSection(Document &document, Editor &editor, const QString &title, const QString &codeLabel)
    : Section(document, editor, title), m_code(addChoice(codeLabel, {}, true)),
      m_size(addChoice(Tr::tr("Size"), {}, true))
{
}

void ImageSection::addAttributes()
{
    auto *fold = new QToolButton;
    fold->setText(Tr::tr("Field and colorimetry"));
    fold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    fold->setAutoRaise(true);
    form().addRow(fold);
    const QString labels[] = {Tr::tr("Field"), Tr::tr("Colorspace"), Tr::tr("Transfer"), Tr::tr("Encoding"),
                              Tr::tr("Quantization")};
    for (size_t i = 0; i < m_attributes.size(); ++i)
        m_attributes[i] =
            addChoice(labels[i], QStringList(unsetWord(i)) + attributeNames(static_cast<Attribute>(i)), false);
    const auto setFolded = [this, fold](bool folded) {
        fold->setIcon(themedIcon(folded ? u"folded"_s : u"unfolded"_s));
        for (const Field &attribute : m_attributes)
            form().setRowVisible(attribute.widget(), !folded);
    };
    connect(fold, &QToolButton::clicked, this,
            [this, setFolded] { setFolded(!m_attributes.front().widget()->isHidden()); });
    setFolded(true);
}

template <typename AnyFormat>
void ImageSection::showImage(const QString &code, const AnyFormat &format, bool discardEdits)
{
    m_code.show(code, discardEdits);
    m_size.show(describeSize(format.width, format.height), discardEdits);
    const auto values = attributesOf(format);
    for (size_t i = 0; i < values.size(); ++i)
        m_attributes[i].show(values[i]->isEmpty() ? unsetWord(i) : *values[i], discardEdits);
}

template <typename AnyFormat>
MaybeFailure ImageSection::readImage(AnyFormat &format) const
{
    const Result<Rect> size = parseSizeField(m_size.text());
    if (!size)
        return size.failure();
    format.width = size->width;
    format.height = size->height;
    const auto values = attributesOf(format);
    for (size_t i = 0; i < values.size(); ++i)
        *values[i] = m_attributes[i].text() == unsetWord(i) ? QString() : m_attributes[i].text();
    return std::nullopt;
}

template void ImageSection::showImage(const QString &, const NodeFormat &, bool);
template MaybeFailure ImageSection::readImage(NodeFormat &) const;

bool ImageSection::isImageEdited() const
{
    return m_code.isEdited() || m_size.isEdited() || std::ranges::any_of(m_attributes, &Field::isEdited);
}

PadFormatSection::PadFormatSection(Document &document, Editor &editor, PadId pad, const Format &format,
                                   const QString &title)
    : ImageSection(document, editor, title, Tr::tr("Bus code")), m_pad(pad), m_stream(format.stream)
{
    if (format.crop) {
        m_crop = addText(Tr::tr("Crop"));
        m_cropView = new CropView;
        form().addRow(m_cropView);
        connect(static_cast<QLineEdit *>(m_crop.widget()), &QLineEdit::textChanged, this, &PadFormatSection::showCrop);
        connect(m_cropView, &CropView::dragged, this, [this](const Rect &crop) { m_crop.setText(describe(crop)); });
    }
    if (format.compose)
        m_compose = addText(Tr::tr("Compose"));
    if (format.interval)
        m_interval = addText(Tr::tr("Interval"));
    addAttributes();
    addButtons(Carrying::Downstream);
    queryChoices<QStringList>(
        m_codeQuery, [pad, stream = m_stream](MediaDevice &media) { return media.device().busCodes(pad, stream); },
        [this](const std::optional<QStringList> &codes) {
            m_code.setChoices(codes && !codes->isEmpty() ? *codes : knownBusCodes());
        });
    connect(m_code.comboBox(), &QComboBox::currentIndexChanged, this, &PadFormatSection::querySizes);
}

void PadFormatSection::querySizes()
{
    const QString code = m_code.comboBox()->itemText(m_code.comboBox()->currentIndex());
    queryChoices<QList<SizeRange>>(
        m_sizeQuery,
        [pad = m_pad, stream = m_stream, code](MediaDevice &media) {
            return media.device().frameSizes(pad, stream, code);
        },
        [this](const std::optional<QList<SizeRange>> &ranges) {
            m_size.setChoices(sizeChoices(ranges.value_or(QList<SizeRange>())));
        });
}

void PadFormatSection::showCrop()
{
    const Format format = current();
    if (m_cropView && format.crop)
        m_cropView->setRects(cropBoundsOf(m_document.topology(), m_pad, format),
                             parseRectField(m_crop.text()).valueOr(*format.crop));
}

Format PadFormatSection::current() const
{
    const Pad *pad = m_document.topology().pad(m_pad);
    return pad && pad->format(m_stream) ? *pad->format(m_stream) : Format();
}

void PadFormatSection::showValues(bool discardEdits)
{
    const Format format = current();
    showImage(format.code, format, discardEdits);
    m_crop.show(optionalText(format.crop), discardEdits);
    m_compose.show(optionalText(format.compose), discardEdits);
    m_interval.show(optionalText(format.interval), discardEdits);
    showCrop();
}

bool PadFormatSection::isEdited() const
{
    return isImageEdited() || m_crop.isEdited() || m_compose.isEdited() || m_interval.isEdited();
}

Result<Edit> PadFormatSection::edit() const
{
    Changes changes;
    if (isImageEdited()) {
        Format format = current();
        if (m_code.isEdited()) {
            const QString typed = m_code.text().trimmed();
            const QString code = typed.startsWith(u"0x") ? typed : typed.toUpper();
            if (!busCodeValue(code))
                return badInput(
                    Tr::tr("\"%1\" is not a bus code. Choose one from the list, or write its number, like 0x3001.")
                        .arg(m_code.text()));
            format.code = canonicalBusCode(code);
        }
        if (const MaybeFailure failure = readImage(format))
            return *failure;
        changes.append(SetFormat{m_pad, format});
    }
    for (const auto &[field, target] :
         {std::pair{&m_crop, SetSelection::Target::Crop}, {&m_compose, SetSelection::Target::Compose}}) {
        if (!field->isEdited())
            continue;
        const Result<Rect> rect = parseRectField(field->text());
        if (!rect)
            return rect.failure();
        changes.append(SetSelection{m_pad, m_stream, target, *rect});
    }
    if (m_interval.isEdited()) {
        const Result<Fraction> interval = parseIntervalField(m_interval.text());
        if (!interval)
            return interval.failure();
        changes.append(SetInterval{m_pad, m_stream, *interval});
    }
    return Edit{changes};
}

} // namespace qmc
