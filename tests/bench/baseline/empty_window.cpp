#include <QApplication>
#include <QMainWindow>

/// What any Qt Widgets program costs, at the size of ours.
int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    QMainWindow window;
    window.resize(1280, 800);
    window.show();
    return QApplication::exec();
}
