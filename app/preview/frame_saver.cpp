#include "app/preview/frame_saver.h"

#include "app/export/png.h"
#include "core/text/topology_file.h"

#include <QFileDialog>

namespace qmc {
namespace {

/// A raw file has no header, so its name carries the format.
QString nameFor(const FrameFormat &format)
{
    QString name =
        u"frame-%1x%2-%3"_s.arg(format.image.width).arg(format.image.height).arg(format.image.pixelFormat.trimmed());
    if (!format.planes.isEmpty() && format.planes.first().stride != 0)
        name += u"-stride%1"_s.arg(format.planes.first().stride);
    return name.replace(u'/', u'-');
}

MaybeFailure writePng(const QString &path, const Frame &frame, const DecodeOptions &options)
{
    const Result<QImage> image = imageOf(frame, options);
    const Result<QByteArray> png = image ? pngOf(*image) : image.failure();
    return png ? writeOutput(path, *png) : png.failure();
}

} // namespace

FrameSaver::FrameSaver(QWidget *parent) : QMenu(Tr::tr("Save"), parent)
{
    QAction *png = addAction(Tr::tr("Save as PNG…"), this, [this] { save(Kind::Png); });
    QAction *levelled =
        addAction(Tr::tr("Save as PNG with automatic levels…"), this, [this] { save(Kind::PngWithLevels); });
    addAction(Tr::tr("Save the raw bytes…"), this, [this] { save(Kind::Raw); });
    connect(this, &QMenu::aboutToShow, this, [this, png, levelled] {
        for (QAction *action : {png, levelled})
            action->setEnabled(m_feed && m_feed->decoded() && m_feed->decoded()->image);
    });
}

void FrameSaver::save(Kind kind)
{
    if (!m_feed || !m_feed->decoded())
        return;
    const Frame frame = m_feed->decoded()->frame;
    DecodeOptions options = m_feed->options();
    options.automatic = kind == Kind::PngWithLevels;
    const QString suffix = kind == Kind::Raw ? u"raw"_s : u"png"_s;
    QFileDialog dialog(parentWidget()->window(), Tr::tr("Save the frame"),
                       (kind == Kind::Raw ? nameFor(frame.format) : u"frame"_s) + u'.' + suffix, u"*."_s + suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().value(0);
    m_writer.run(
        this, [=] { return kind == Kind::Raw ? writeOutput(path, frame.bytes()) : writePng(path, frame, options); },
        [this, path](const MaybeFailure &failure) {
            failure ? emit failed(*failure) : emit done(Tr::tr("Saved %1").arg(path));
        });
}

} // namespace qmc
