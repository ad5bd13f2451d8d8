#include "app/panels/inspector/pads_section.h"

#include "app/widgets/plain_text.h"
#include "core/graph/describe.h"

#include <QGridLayout>
#include <QToolButton>

namespace qmc {
namespace {

QStringList formatLines(const Pad &pad)
{
    QStringList lines;
    for (const Format &format : pad.formats) {
        const QString image = format.isUnset() ? Tr::tr("No format is set") : describe(format);
        lines.append(pad.formats.size() == 1 && format.stream == 0
                         ? image
                         : Tr::tr("Stream %1: %2").arg(QString::number(format.stream), image));
        const Rect whole{0, 0, format.width, format.height};
        if (format.crop && *format.crop != whole)
            lines.append(Tr::tr("Crop %1").arg(describe(*format.crop)));
        if (format.compose && *format.compose != whole)
            lines.append(Tr::tr("Compose %1").arg(describe(*format.compose)));
    }
    return lines.isEmpty() ? QStringList(Tr::tr("No format can be read")) : lines;
}

} // namespace

QString padTitle(const Pad &pad)
{
    return (pad.isSink() ? Tr::tr("Pad %1 (sink)") : Tr::tr("Pad %1 (source)")).arg(pad.index);
}

PadsSection::PadsSection(Document &document, SelectionModel &selection, const Entity &entity)
    : m_document(document), m_selection(selection)
{
    setAccessibleName(Tr::tr("Pads"));
    QLabel *heading = plainLabel(Tr::tr("Pads"));
    makeBold(*heading);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(0, 8, 0, 0);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(heading, 0, 0);
    for (const Pad &pad : entity.pads) {
        const PadId id{entity.id, pad.index};
        QLabel *title = plainLabel(padTitle(pad));
        QLabel *formats = plainParagraph();
        makeMuted(*title);
        title->setContentsMargins(0, 6, 0, 1);
        auto *edit = new QToolButton;
        edit->setText(Tr::tr("Edit"));
        edit->setAccessibleName(Tr::tr("Edit pad %1").arg(pad.index));
        connect(edit, &QToolButton::clicked, this, [this, id] { m_selection.select(id); });
        const int row = grid->rowCount();
        grid->addWidget(title, row, 0);
        grid->addWidget(formats, row + 1, 0);
        grid->addWidget(edit, row, 1, 2, 1, Qt::AlignBottom);
        m_formats.append({id, formats});
    }
}

void PadsSection::refresh()
{
    for (const auto &[id, label] : std::as_const(m_formats)) {
        if (const Pad *pad = m_document.topology().pad(id))
            label->setText(formatLines(*pad).join(u'\n'));
    }
}

} // namespace qmc
