#include "app/dialogs/matrix_dialog.h"

#include "app/canvas/hints.h"
#include "app/picture/painting.h"
#include "app/widgets/banner.h"
#include "app/widgets/plain_text.h"
#include "app/widgets/table.h"
#include "core/check/link_rules.h"
#include "core/graph/describe.h"
#include "core/graph/pipeline.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPainter>
#include <QScreen>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace qmc {
namespace {

constexpr QSize matrixCell(34, 22);

/// The canvas's own switch in each cell that has a link.
class SwitchDelegate : public QStyledItemDelegate
{
public:
    SwitchDelegate(const Document &document, MatrixModel *model)
        : QStyledItemDelegate(model), m_document(document), m_model(*model)
    {
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        if (const Link *link = m_model.linkAt(index)) {
            WireFace face = faceOf(*link, lockedPads(m_document.topology()));
            face.failing = std::ranges::any_of(m_document.report().findings, [&](const Finding &finding) {
                return finding.link == link->id() && finding.severity == Finding::Severity::Error;
            });
            face.track.marker = QRectF(option.rect).center();
            painter->save();
            painter->setClipRect(option.rect);
            painter->setRenderHint(QPainter::Antialiasing);
            paintWireMarker(*painter, face, currentTheme());
            painter->restore();
        }
    }

private:
    const Document &m_document;
    const MatrixModel &m_model;
};

/// Names run upwards, so that columns stay as narrow as a switch.
class UprightHeader : public QHeaderView
{
public:
    UprightHeader() : QHeaderView(Qt::Horizontal) {}

protected:
    QSize sectionSizeFromContents(int section) const override
    {
        return {matrixCell.width(), fontMetrics().horizontalAdvance(nameOf(section)) + 16};
    }

    void paintSection(QPainter *painter, const QRect &rect, int section) const override
    {
        painter->fillRect(rect, palette().window());
        painter->setPen(palette().windowText().color());
        painter->translate(rect.bottomLeft());
        painter->rotate(-90);
        painter->drawText(QRect(6, 0, rect.height(), rect.width()), Qt::AlignVCenter, nameOf(section));
    }

private:
    QString nameOf(int section) const { return model()->headerData(section, Qt::Horizontal).toString(); }
};

} // namespace

MatrixModel::MatrixModel(Document &document, Editor &editor, const QList<LinkId> &seeds, QObject *parent)
    : QAbstractTableModel(parent), m_document(document), m_editor(editor)
{
    const LinkIndex links(document.topology());
    PadSet sources;
    PadSet sinks;
    QList<LinkId> pending = seeds;
    const auto visit = [&](PadSet &seen, PadId pad) {
        if (seen.contains(pad))
            return;
        seen.insert(pad);
        for (const Link *link : links.at(pad))
            pending.append(link->id());
    };
    while (!pending.isEmpty()) {
        const LinkId link = pending.takeLast();
        visit(sources, link.source);
        visit(sinks, link.sink);
    }
    // A sink with one link is a side branch, not a part of the crossbar.
    sinks.removeIf(
        [&](PadId sink) { return links.at(sink).size() == 1 && !seeds.contains(links.at(sink).first()->id()); });
    m_sources = sources.values();
    m_sinks = sinks.values();
    std::ranges::sort(m_sources);
    std::ranges::sort(m_sinks);
    connect(&document, &Document::topologyChanged, this,
            [this] { emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1)); });
}

const Link *MatrixModel::linkAt(const QModelIndex &index) const
{
    return m_document.topology().link({m_sources.value(index.row()), m_sinks.value(index.column())});
}

QModelIndex MatrixModel::indexOf(LinkId link) const
{
    return index(int(m_sources.indexOf(link.source)), int(m_sinks.indexOf(link.sink)));
}

QVariant MatrixModel::data(const QModelIndex &index, int role) const
{
    const Link *link = linkAt(index);
    if (link && role == Qt::ToolTipRole)
        return plainToolTip(hintFor(m_document, m_editor, link->id()).text);
    if (link && role == Qt::AccessibleTextRole)
        return link->isEnabled() ? Tr::tr("enabled") : Tr::tr("disabled");
    if (!link && role == Qt::BackgroundRole)
        return currentTheme().background;
    return {};
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const PadId pad = (orientation == Qt::Vertical ? m_sources : m_sinks).value(section);
    return role == Qt::DisplayRole ? displayable(describe(m_document.topology(), pad).remove(u'"')) : QVariant();
}

MatrixDialog::MatrixDialog(Document &document, Editor &editor, const QList<LinkId> &seeds, QWidget *parent)
    : QDialog(parent)
{
    setWindowTitle(Tr::tr("Sources by sinks"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *model = new MatrixModel(document, editor, seeds, this);
    auto *table = new Table(windowTitle());
    table->setHorizontalHeader(new UprightHeader);
    table->horizontalHeader()->setDefaultSectionSize(matrixCell.width());
    table->verticalHeader()->setDefaultSectionSize(matrixCell.height());
    table->verticalHeader()->show();
    table->setModel(model);
    table->setItemDelegate(new SwitchDelegate(document, model));
    table->setSelectionBehavior(QTableView::SelectItems);
    table->setShowGrid(true);
    auto *banner = new Banner;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table, 1);
    layout->addWidget(banner);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->setContentsMargins(8, 8, 8, 8);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    table->setCurrentIndex(model->indexOf(seeds.value(0)));
    const QSize headers(table->verticalHeader()->sizeHint().width(), table->horizontalHeader()->sizeHint().height());
    resize((headers + QSize(model->columnCount() * matrixCell.width() + 24,
                            model->rowCount() * matrixCell.height() + 24 + buttons->sizeHint().height()))
               .boundedTo(screen()->availableSize() * 0.9));

    const auto toggle = [&editor, model](const QModelIndex &index) {
        if (const Link *link = model->linkAt(index))
            editor.toggle(link->id());
    };
    connect(table, &Table::clicked, this, toggle);
    connect(table, &Table::spacePressed, this, toggle);
    connect(&editor, &Editor::failed, this,
            [banner](const Failure &failure) { banner->showMessage(StatusKind::Error, failure.message); });
    connect(&editor, &Editor::offered, banner, &Banner::offer);
    connect(&editor, &Editor::succeeded, banner, &QWidget::hide);
    connect(&document, &Document::deviceReplaced, this, &QDialog::reject);
    addAction(QString(), QKeySequence::Undo, &editor, &Editor::undo);
    addAction(QString(), QKeySequence::Redo, &editor, &Editor::redo);
}

} // namespace qmc
