// Preloaded into the real executable and into the empty window alike, so that the product needs no hook. Prints a line
// when the first frame has been painted (with a graph in it, if there is a canvas), then the peak memory, and exits.

#include <QApplication>
#include <QFile>
#include <QGraphicsView>
#include <QTimer>

#include <cstdio>

#include <unistd.h>

namespace {

void reportMemoryAndExit()
{
    QFile status("/proc/self/status");
    if (status.open(QIODevice::ReadOnly))
        std::printf("%s\n", status.readAll().simplified().split(' ').join('\n').constData());
    std::fflush(stdout);
    _exit(0);
}

class FirstPaint : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() != QEvent::Paint || !watched->isWidgetType())
            return false;
        const auto *view = qobject_cast<QGraphicsView *>(watched->parent());
        if (view ? view->scene()->items().size() > 1
                 : qstrcmp(watched->metaObject()->className(), "QMainWindow") == 0) {
            qApp->removeEventFilter(this);
            QTimer::singleShot(0, this, [] {
                std::puts("painted");
                std::fflush(stdout);
                QTimer::singleShot(200, reportMemoryAndExit);
            });
        }
        return false;
    }
};

void watchForFirstPaint()
{
    qApp->installEventFilter(new FirstPaint(qApp));
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(watchForFirstPaint)
