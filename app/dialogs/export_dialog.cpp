#include "app/dialogs/export_dialog.h"

#include "app/export/page.h"
#include "app/widgets/plain_text.h"
#include "core/graph/tr.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPushButton>

namespace qmc {
namespace {

constexpr QSize previewSize(440, 320);

} // namespace

ExportOptions optionsLike(const Presenter &presenter)
{
    return {.view = presenter.view(),
            .style = presenter.style(),
            .scale = 2,
            .positions = presenter.isLayingOut() ? Positions() : presenter.positions()};
}

ExportDialog::ExportDialog(const Document &document, const Presenter &presenter, Worker &renderer, QWidget *parent)
    : QDialog(parent), m_document(document), m_presenter(presenter), m_renderer(renderer), m_scale(new QDoubleSpinBox),
      m_preview(plainLabel())
{
    setWindowTitle(Tr::tr("Export a picture"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *form = new QFormLayout;
    // The choices are in the order of their enums.
    const auto addChoice = [&](const QString &label, const QStringList &choices, int current) {
        auto *box = new QComboBox;
        box->setAccessibleName(label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(14);
        box->addItems(choices);
        box->setCurrentIndex(current);
        form->addRow(label, box);
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::preview);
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
    m_scale->setEnabled(false);
    connect(m_format, &QComboBox::currentIndexChanged, this,
            [this] { m_scale->setEnabled(format() == ExportFormat::Png); });
    form->addRow(Tr::tr("PNG scale"), m_scale);
    m_view = addChoice(Tr::tr("View"), {Tr::tr("Auto"), Tr::tr("All"), Tr::tr("Active")},
                       static_cast<int>(presenter.view().mode));
    m_pipeline = addChoice(Tr::tr("Only the pipeline of"), {Tr::tr("(whole device)")}, 0);
    for (const Entity &entity : document.topology().entities)
        m_pipeline->addItem(displayable(entity.name), entity.id);
    m_direction = addChoice(Tr::tr("Direction"), {Tr::tr("Left to right"), Tr::tr("Top to bottom")},
                            static_cast<int>(presenter.style().direction));
    m_theme = addChoice(Tr::tr("Colours"), {Tr::tr("Light"), Tr::tr("Dark"), Tr::tr("Greyscale")}, 0);
    m_transparent = addOption(Tr::tr("Transparent background"), false);
    m_legend = addOption(Tr::tr("Legend"), true);
    m_formats = addOption(Tr::tr("Formats"), presenter.style().formats);
    m_problems = addOption(Tr::tr("Mark problems"), true);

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
    layout->addLayout(form, 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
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
    const PictureStyle style{static_cast<Direction>(m_direction->currentIndex()), m_formats->isChecked()};
    // The window's positions fit only the window's view.
    if (mode != options.view.mode || style != options.style || m_pipeline->currentIndex() > 0)
        options = {.view = {mode, options.view.focus}, .style = style};
    if (m_pipeline->currentIndex() > 0)
        options.view.pipeline = m_pipeline->currentData().toUInt();
    options.theme = static_cast<Theme::Kind>(m_theme->currentIndex());
    options.transparent = m_transparent->isChecked();
    options.legend = m_legend->isChecked();
    options.problems = m_problems->isChecked();
    options.scale = m_scale->value();
    return options;
}

void ExportDialog::preview()
{
    const auto render = [topology = m_document.topology(), chosen = options(), ratio = devicePixelRatio(),
                         latest = m_latestPreview, number = ++*m_latestPreview] {
        if (number != *latest)
            return QImage();
        const Picture picture = pictureFor(topology, chosen);
        const QSizeF size = Page(picture, chosen).size();
        ExportOptions small = chosen;
        small.scale = ratio * std::min({previewSize.width() / size.width(), previewSize.height() / size.height(), 1.0});
        const Result<QImage> rendered = renderImage(picture, small);
        QImage image = rendered ? *rendered : QImage();
        image.setDevicePixelRatio(ratio);
        return image;
    };
    m_renderer.run(this, render, [this](const QImage &image) {
        if (!image.isNull())
            m_preview->setPixmap(QPixmap::fromImage(image));
    });
}

} // namespace qmc
