#include "app/window/files.h"

#include "app/dialogs/export_dialog.h"
#include "app/dialogs/plan_dialog.h"
#include "core/text/topology_file.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>
#include <QMessageBox>
#include <QMimeData>

namespace qmc {

Files::Files(Workspace &workspace, QWidget &window)
    : m_workspace(workspace), m_document(workspace.document), m_window(window)
{
    connect(&m_document, &Document::deviceReplaced, this, &Files::rememberSource);
    // Queued, so that the offer joins the warning that names the commands.
    connect(&m_document, &Document::opened, this, &Files::offerCommandsOfPost, Qt::QueuedConnection);
    connect(&workspace.comparison, &Comparison::restoreRequested, this, &Files::restoreCompared);
}

void Files::rememberSource()
{
    const QFileInfo file(m_document.sourceName());
    if (m_document.kind() == Source::Kind::Ssh)
        m_workspace.settings.addRecentSource(m_document.sourceName());
    else if (m_document.kind() == Source::Kind::File && file.isFile())
        m_workspace.settings.addRecentSource(file.absoluteFilePath());
}

Worker &Files::renderer()
{
    if (!m_renderer)
        m_renderer = new Worker(this);
    return *m_renderer;
}

bool Files::maybeSave()
{
    if ((m_workspace.editor.isBusy() || m_writing > 0 || !m_reading.expired()) &&
        QMessageBox::question(
            &m_window, Tr::tr("Not finished"),
            Tr::tr("A change or an export is still under way, and may be left half done. Leave anyway?"),
            QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return false;
    if (!m_document.isModified())
        return true;
    QMessageBox question(
        QMessageBox::Question, Tr::tr("Unsaved edits"),
        Tr::tr("Save the edits to %1 as a snapshot?").arg(QFileInfo(m_document.sourceName()).fileName()),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && saveSnapshot());
}

void Files::open(const QString &source)
{
    if (!source.isEmpty() && maybeSave())
        m_document.open(source);
}

QString Files::askToOpen(const QString &title)
{
    return QFileDialog::getOpenFileName(&m_window, title);
}

QString Files::askToSave(const QString &title, ExportFormat format)
{
    const QString suffix = exportFormatName(format);
    const QFileInfo source(m_document.sourceName());
    const QString driver = QString(m_document.topology().info.driver).replace(u'/', u'-');
    const QString base = source.isFile()    ? source.dir().filePath(source.completeBaseName())
                         : driver.isEmpty() ? u"topology"_s
                                            : driver;
    QFileDialog dialog(&m_window, title, base + u'.' + suffix, u"*."_s + suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void Files::openFile()
{
    open(askToOpen(Tr::tr("Open a dump or snapshot")));
}

void Files::openBoard()
{
    const QString scheme = u"ssh://"_s;
    const QStringList recent = QStringList(m_document.lastRequested()) + m_workspace.settings.recentSources();
    const auto last = std::ranges::find_if(recent, [&](const QString &source) { return source.startsWith(scheme); });
    const QString address =
        QInputDialog::getText(&m_window, Tr::tr("Open a board over ssh"),
                              Tr::tr("The board needs only ssh and media-ctl.\nIts address, as [user@]host[:port]:"),
                              QLineEdit::Normal, last == recent.end() ? QString() : last->mid(scheme.size()))
            .trimmed();
    if (!address.isEmpty())
        open(address.startsWith(scheme) ? address : scheme + address);
}

void Files::openExample(const Example &example)
{
    const Result<QByteArray> bytes = readExample(example);
    if (!bytes)
        emit failed(bytes.failure());
    else if (maybeSave())
        m_document.openText(example.title, *bytes);
}

void Files::openData(const QMimeData &data)
{
    // Taken now, as the data may be gone after a question to the user.
    const QUrl url = data.urls().value(0);
    const QByteArray text = data.text().toUtf8();
    if (url.isLocalFile())
        open(url.toLocalFile());
    else if (maybeSave())
        m_document.openPasted(text);
}

bool Files::saveSnapshot()
{
    const QString path = askToSave(Tr::tr("Save a snapshot"), ExportFormat::Json);
    if (path.isEmpty())
        return false;
    if (m_document.capabilities().isLive) {
        writeSetUp(path, ExportFormat::Json);
        return true;
    }
    if (const MaybeFailure failure = m_document.saveOffline(path)) {
        emit failed(*failure);
        return false;
    }
    m_workspace.settings.addRecentSource(path);
    emit done(Tr::tr("Saved %1").arg(path));
    return true;
}

void Files::exportPicture()
{
    auto *dialog = new ExportDialog(m_document, m_workspace.presenter, renderer(), &m_window);
    connect(dialog, &ExportDialog::copyRequested, this, [this, dialog] {
        copy(dialog->options());
        dialog->reject();
    });
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        // Taken now: the dialog, and the device too, may be gone after the question.
        const ExportFormat format = dialog->format();
        const ExportOptions options = dialog->options();
        const Topology topology = m_document.topology();
        if (const QString path = askToSave(Tr::tr("Export"), format); !path.isEmpty())
            write(path, format, topology, options);
    });
    dialog->open();
}

void Files::exportScript()
{
    if (const QString path = askToSave(Tr::tr("Export"), ExportFormat::Script); !path.isEmpty())
        writeSetUp(path, ExportFormat::Script);
}

void Files::writeSetUp(const QString &path, ExportFormat format)
{
    // It counts as under way for as long as the answer can still come.
    const auto reading = std::make_shared<bool>();
    m_reading = reading;
    m_document.readSetUp(
        this, [this, path, format, reading](const Topology &topology) { write(path, format, topology, {}); });
}

void Files::write(const QString &path, ExportFormat format, const Topology &topology, const ExportOptions &options)
{
    const auto job = [=] {
        const Result<QByteArray> bytes = exportAs(format, topology, options);
        return bytes ? writeOutput(path, *bytes) : bytes.failure();
    };
    ++m_writing;
    renderer().run(this, job, [this, path, format](const MaybeFailure &failure) {
        --m_writing;
        if (!failure && format == ExportFormat::Json)
            m_workspace.settings.addRecentSource(path);
        failure ? emit failed(*failure) : emit done(Tr::tr("Saved %1").arg(path));
    });
}

void Files::copyPicture()
{
    copy(optionsLike(m_workspace.presenter));
}

void Files::copy(const ExportOptions &options)
{
    const auto job = [topology = m_document.topology(), options] {
        return std::pair{renderImage(pictureFor(topology, options), options),
                         exportAs(ExportFormat::Svg, topology, options)};
    };
    renderer().run(this, job, [this](const auto &rendered) {
        const auto &[image, svg] = rendered;
        if (!svg || !image) {
            emit failed(svg ? image.failure() : svg.failure());
            return;
        }
        auto *data = new QMimeData;
        data->setImageData(*image);
        data->setData(u"image/svg+xml"_s, *svg);
        QGuiApplication::clipboard()->setMimeData(data);
        emit done(Tr::tr("The picture is on the clipboard."));
    });
}

void Files::applyFile()
{
    const QString path = askToOpen(Tr::tr("Apply a snapshot, dump or script"));
    if (path.isEmpty())
        return;
    const QString title = Tr::tr("Apply %1").arg(QFileInfo(path).fileName());
    auto *dialog = new PlanDialog(m_document, m_workspace.editor, title, &m_window);
    dialog->setPlanner(title, [path](MediaDevice &device, const QList<EntityId> &ownStreams) {
        const Result<QByteArray> contents = readInput(path);
        return contents ? device.planApply(*contents, ownStreams) : contents.failure();
    });
    dialog->open();
}

void Files::offerCommandsOfPost()
{
    const auto showPlan = [this] {
        const QString title = Tr::tr("Apply the commands after the dump");
        auto *dialog = new PlanDialog(m_document, m_workspace.editor, title, &m_window);
        dialog->setPlanner(title, [post = m_document.post()](MediaDevice &device, const QList<EntityId> &ownStreams) {
            return device.planApply(post, ownStreams);
        });
        dialog->open();
    };
    if (!m_document.post().isEmpty() && !m_workspace.editor.obstacle())
        emit m_workspace.editor.offered({Tr::tr("Apply the commands…"), showPlan});
}

void Files::compare()
{
    if (const QString path = askToOpen(Tr::tr("Compare with a dump or snapshot")); !path.isEmpty())
        m_workspace.comparison.start(path);
}

void Files::restoreCompared()
{
    const Comparison &comparison = m_workspace.comparison;
    if (!comparison.name())
        return;
    const QString title = Tr::tr("Restore %1").arg(comparison.name()->section(u'/', -1));
    auto *dialog = new PlanDialog(m_document, m_workspace.editor, title, &m_window);
    dialog->setApplyText(Tr::tr("Restore"));
    dialog->setPlanner(title, std::bind_front(planRestore, comparison.other()));
    dialog->open();
}

} // namespace qmc
