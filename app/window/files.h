#pragma once

#include "app/export/export.h"
#include "app/window/examples.h"
#include "app/window/workspace.h"

class QMimeData;
class QWidget;

namespace qmc {

/// The window's file operations: open, paste, drop, save, export, apply and compare.
class Files : public QObject
{
    Q_OBJECT

public:
    Files(Workspace &workspace, QWidget &window);

    /// Whether the open source may be left: nothing is unsaved or under way, or the user has settled that.
    bool maybeSave();

    void open(const QString &source);
    void openFile();
    void openBoard();
    void openExample(const Example &example);
    /// A dropped or pasted file, or text.
    void openData(const QMimeData &data);
    bool saveSnapshot();
    void exportPicture();
    void exportScript();
    void copyPicture();
    void applyFile();
    void compare();

signals:
    void done(const QString &message);
    void failed(const qmc::Failure &failure);

private:
    QString askToOpen(const QString &title);
    QString askToSave(const QString &title, ExportFormat format);
    void writeSetUp(const QString &path, ExportFormat format);
    void write(const QString &path, ExportFormat format, const Topology &topology, const ExportOptions &options);
    void copy(const ExportOptions &options);
    void offerCommandsOfPost();
    void restoreCompared();
    void rememberSource();
    Worker &renderer();

    Workspace &m_workspace;
    Document &m_document;
    QWidget &m_window;
    Worker *m_renderer = nullptr;
    int m_writing = 0;
    std::weak_ptr<bool> m_reading;
};

} // namespace qmc
