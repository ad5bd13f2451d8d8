#include "app/dialogs/help.h"

#include "app/widgets/plain_text.h"
#include "core/graph/tr.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>

namespace qmc {

void showKeyHelp(QWidget *window)
{
    const std::pair<QString, QString> rows[] = {
        {Tr::tr("Click a link"), Tr::tr("Enable or disable it")},
        {Tr::tr("Click a card or pad"), Tr::tr("Inspect it, and highlight its links")},
        {Tr::tr("Play button, F6"), Tr::tr("Show a capture node's picture, or stop")},
        {u"Shift+F6"_s, Tr::tr("Set up and play all cameras")},
        {Tr::tr("Drag from a pad"), Tr::tr("Enable the link to the pad that you drop on; within a card, add a route")},
        {Tr::tr("Drag a card"), Tr::tr("Move it")},
        {Tr::tr("Drag the background"), Tr::tr("Pan; the wheel zooms")},
        {Tr::tr("Right click, Menu key"), Tr::tr("Inspect a link; more actions")},
        {Tr::tr("Arrow keys"), Tr::tr("Select the next card; Shift moves it, Ctrl pans")},
        {u"L, P"_s, Tr::tr("Step through the card's links, or its pads")},
        {Tr::tr("Space"), Tr::tr("Toggle the link, open the stack, play, or apply the remedy")},
        {Tr::tr("Escape"), Tr::tr("Back to the graph; select nothing; dismiss the banner")},
    };
    auto *dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Mouse and keys"));
    auto *form = new QFormLayout(dialog);
    form->setHorizontalSpacing(20);
    for (const auto &[gesture, effect] : rows) {
        QLabel *label = plainLabel(gesture);
        makeBold(*label);
        form->addRow(label, plainLabel(effect));
    }
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    form->addRow(buttons);
    dialog->show();
}

void showAbout(QWidget *window)
{
    QMessageBox::about(
        window, Tr::tr("About qmediactl"),
        Tr::tr(
            "qmediactl %1\n\nInspects and edits Linux Media Controller graphs.\nMIT licence. Built on Qt and Graphviz.")
            .arg(QStringLiteral(QMC_VERSION)));
}

} // namespace qmc
