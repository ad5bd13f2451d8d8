#include "app/dialogs/export_dialog.h"

#include "app/export/page.h"
#include "app/widgets/elided_combo_box.h"
#include "app/widgets/plain_text.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace qmc {
namespace {

constexpr QSize previewSize(440, 400);

/// In the order of the list.
enum PageChoice { NoPage, A4Page, LetterPage, OtherPage };
constexpr int bestFitDirection = 2;

struct ExportPreview {
    QImage image;
    QString note;
};

ExportPreview previewOf(const Topology &topology, const ExportOptions &options, qreal pixelRatio)
{
    const Picture picture = pictureFor(topology, options);
    const Page page(picture, options);
    const QSizeF size = page.printedSize();
    ExportOptions small = options;
    small.scale =
        pixelRatio * std::min({previewSize.width() / size.width(), previewSize.height() / size.height(), 1.0});
    const Result<QImage> rendered = renderImage(picture, small);
    ExportPreview preview{rendered ? *rendered : QImage()};
    preview.image.setDevicePixelRatio(pixelRatio);
    if (const MaybeFailure fitError = page.fitError()) {
        preview.note = fitError->message;
    } else if (options.page) {
        const QSize printed = (size * millimetresPerInch / pixelsPerInch).toSize();
        preview.note = Tr::tr("%1 × %2 mm, with names of %3 pt")
                           .arg(printed.width())
                           .arg(printed.height())
                           .arg(page.namePoints(), 0, 'f', 1);
    }
    return preview;
}

} // namespace

ExportOptions optionsLike(const Presenter &presenter)
{
    return {.view = presenter.view(),
            .style = presenter.style(),
            .scale = 2,
            .positions = presenter.isLayingOut() ? Positions() : presenter.positions()};
}

ExportDialog::ExportDialog(const Document &document, const Presenter &presenter, Worker &renderer, QWidget *parent)
    : QDialog(parent), m_document(document), m_presenter(presenter), m_renderer(renderer), m_title(new QLineEdit),
      m_pageWidth(new QDoubleSpinBox), m_pageHeight(new QDoubleSpinBox), m_scale(new QDoubleSpinBox),
      m_preview(plainLabel()), m_note(plainLabel())
{
    setWindowTitle(Tr::tr("Export a picture"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *form = new QFormLayout;
    // The choices are in the order of their enums.
    const auto addChoice = [&](const QString &label, const QStringList &choices, int current) {
        auto *box = new ElidedComboBox;
        box->setAccessibleName(label);
        box->setMinimumContentsLength(14);
        box->addItems(choices);
        box->setCurrentIndex(current);
        form->addRow(label, box);
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::updateFromChoices);
        return box;
    };
    const auto addOption = [&](const QString &label, bool checked) {
        auto *box = new QCheckBox(label);
        box->setChecked(checked);
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &ExportDialog::preview);
        return box;
    };
    m_format = addChoice(Tr::tr("File type"), {u"SVG"_s, u"PNG"_s, u"PDF"_s, u"DOT"_s}, 0);
    m_scale->setAccessibleName(Tr::tr("PNG scale"));
    m_scale->setRange(0.25, 8);
    m_scale->setSingleStep(0.5);
    m_scale->setValue(2);
    form->addRow(Tr::tr("PNG scale"), m_scale);
    m_view = addChoice(Tr::tr("View"), {Tr::tr("Auto"), Tr::tr("All"), Tr::tr("Active")},
                       static_cast<int>(presenter.view().mode));
    m_pipeline = addChoice(Tr::tr("Only the pipeline of"), {Tr::tr("(whole device)")}, 0);
    for (const Entity &entity : document.topology().entities)
        m_pipeline->addItem(displayable(entity.name), entity.id);
    m_highlight = addChoice(Tr::tr("Highlight the way of"), {Tr::tr("(nothing)")}, 0);
    const QList<EntityId> cameras = cameraStreamsOf(document.topology()).cameras;
    for (const EntityId camera : cameras)
        m_highlight->addItem(displayable(document.topology().entity(camera)->name), camera);
    for (const Entity &entity : document.topology().entities) {
        if (entity.isVideoNode())
            m_highlight->addItem(displayable(entity.name), entity.id);
    }
    m_title->setAccessibleName(Tr::tr("Title"));
    form->addRow(Tr::tr("Title"), m_title);
    connect(m_title, &QLineEdit::textChanged, this, &ExportDialog::preview);
    m_page = addChoice(Tr::tr("Fit to a page"),
                       {Tr::tr("No"), u"A4"_s, Tr::tr("Letter", "paper size"), Tr::tr("Other size")}, NoPage);
    form->addRow(Tr::tr("Room on the page"), createPageSizeRow());
    m_direction = addChoice(Tr::tr("Direction"), {Tr::tr("Left to right"), Tr::tr("Top to bottom")},
                            static_cast<int>(presenter.style().direction));
    m_theme = addChoice(Tr::tr("Colours"), {Tr::tr("Light"), Tr::tr("Dark"), Tr::tr("Greyscale")}, 0);
    m_transparent = addOption(Tr::tr("Transparent background"), false);
    m_legend = addOption(Tr::tr("Legend"), true);
    m_omissions = addOption(Tr::tr("Say what is hidden"), true);
    m_formats = addOption(Tr::tr("Formats"), presenter.style().formats);
    m_problems = addOption(Tr::tr("Mark problems"), true);
    m_switches = addOption(Tr::tr("Switches on links"), false);

    m_preview->setAccessibleName(Tr::tr("Preview"));
    m_preview->setFixedSize(previewSize + QSize(2, 2));
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setFrameShape(QFrame::StyledPanel);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("Save…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons->addButton(Tr::tr("Copy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &ExportDialog::copyRequested);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&document, &Document::deviceReplaced, this, &QDialog::reject);
    auto *layout = new QGridLayout(this);
    m_note->setAccessibleName(Tr::tr("Printed size"));
    m_note->setWordWrap(true);
    m_note->setFixedWidth(previewSize.width());
    layout->addLayout(form, 0, 0, 2, 1);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_note, 1, 1);
    layout->addWidget(buttons, 2, 0, 1, 2);
    updateFromChoices();
}

QLayout *ExportDialog::createPageSizeRow()
{
    auto *row = new QHBoxLayout;
    const QSizeF a4 = pageSizeNamed(u"a4"_s)->millimetres;
    for (const auto &[box, name, length] : {std::tuple{m_pageWidth, Tr::tr("Width on the page"), a4.width()},
                                            std::tuple{m_pageHeight, Tr::tr("Height on the page"), a4.height()}}) {
        box->setAccessibleName(name);
        box->setToolTip(name);
        box->setDecimals(0);
        box->setRange(minPageSide, maxPageSide);
        box->setSuffix(Tr::tr(" mm"));
        box->setValue(length);
        connect(box, &QDoubleSpinBox::valueChanged, this, &ExportDialog::preview);
        row->addWidget(box);
    }
    return row;
}

void ExportDialog::updateFromChoices()
{
    const int page = m_page->currentIndex();
    const bool laidOutHere = format() != ExportFormat::Dot;
    m_scale->setEnabled(format() == ExportFormat::Png);
    m_page->setEnabled(laidOutHere);
    m_switches->setEnabled(laidOutHere);
    m_pageWidth->setEnabled(laidOutHere && page == OtherPage);
    m_pageHeight->setEnabled(laidOutHere && page == OtherPage);
    if (page == A4Page || page == LetterPage) {
        const QSizeF size = pageSizeNamed(page == A4Page ? u"a4"_s : u"letter"_s)->millimetres;
        m_pageWidth->setValue(size.width());
        m_pageHeight->setValue(size.height());
    }
    // Only a page gives a reason to choose one direction over the other.
    const QSignalBlocker quiet(m_direction);
    if (page == NoPage && m_direction->count() > bestFitDirection) {
        if (m_direction->currentIndex() == bestFitDirection)
            m_direction->setCurrentIndex(static_cast<int>(m_presenter.style().direction));
        m_direction->removeItem(bestFitDirection);
    } else if (page != NoPage && m_direction->count() == bestFitDirection) {
        m_direction->addItem(Tr::tr("Whichever fits best"));
        m_direction->setCurrentIndex(bestFitDirection);
    }
    preview();
}

ExportFormat ExportDialog::format() const
{
    return static_cast<ExportFormat>(m_format->currentIndex());
}

ExportOptions ExportDialog::options() const
{
    ExportOptions options = optionsLike(m_presenter);
    const auto mode = static_cast<ViewMode>(m_view->currentIndex());
    const bool onPage = m_page->isEnabled() && m_page->currentIndex() != NoPage;
    const bool anyDirection = m_direction->currentIndex() == bestFitDirection;
    const PictureStyle style{anyDirection ? options.style.direction
                                          : static_cast<Direction>(m_direction->currentIndex()),
                             m_formats->isChecked()};
    // The window's positions fit only the window's view.
    if (mode != options.view.mode || style != options.style || m_pipeline->currentIndex() > 0 || onPage)
        options = {.view = {mode, options.view.focus}, .style = style};
    if (m_pipeline->currentIndex() > 0)
        options.view.pipeline = m_pipeline->currentData().toUInt();
    if (m_highlight->currentIndex() > 0)
        options.highlight = m_highlight->currentData().toUInt();
    options.title = m_title->text();
    options.omissions = m_omissions->isChecked();
    options.theme = static_cast<Theme::Kind>(m_theme->currentIndex());
    options.transparent = m_transparent->isChecked();
    options.legend = m_legend->isChecked();
    options.problems = m_problems->isChecked();
    options.switches = m_switches->isChecked();
    options.anyDirection = anyDirection;
    if (onPage)
        options.page = PageSize{{m_pageWidth->value(), m_pageHeight->value()}};
    options.scale = m_scale->value();
    return options;
}

void ExportDialog::preview()
{
    m_latestPreview.run(
        m_renderer, this,
        [topology = m_document.topology(), chosen = options(), ratio = devicePixelRatio()] {
            return previewOf(topology, chosen, ratio);
        },
        [this](const ExportPreview &preview) {
            m_preview->setPixmap(QPixmap::fromImage(preview.image));
            m_note->setText(preview.note);
        });
}

} // namespace qmc
