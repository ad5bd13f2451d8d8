#include "app/panels/devices_panel.h"

#include "app/picture/label.h"
#include "app/widgets/appearance.h"
#include "app/widgets/plain_text.h"
#include "core/device/ssh/address.h"

namespace qmc {
namespace {

constexpr int maxDeviceRows = 5;

QString deviceText(const DeviceInfo &info, const QString &fallback)
{
    QStringList parts{info.path.section(u'/', -1), info.model.isEmpty() ? info.driver : info.model};
    parts.removeAll(QString());
    return displayable(parts.isEmpty() ? fallback : parts.join(u" · "_s));
}

} // namespace

DevicesPanel::DevicesPanel(Document &document, QWidget *parent) : QListWidget(parent), m_document(document)
{
    setAccessibleName(Tr::tr("Devices"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&m_watcher, &DeviceWatcher::devicesChanged, this, &DevicesPanel::scan);
    connect(&document, &Document::stateChanged, this, &DevicesPanel::refresh);
    connect(this, &QListWidget::clicked, this, &DevicesPanel::choose);
    connect(this, &QListWidget::activated, this, &DevicesPanel::choose);
    refresh();
    scan();
}

void DevicesPanel::scan()
{
    m_scanning.run(m_scanner, this, kernel::findMediaDevices, [this](const QList<FoundDevice> &devices) {
        m_local = devices;
        refresh();
    });
}

QList<DevicesPanel::Entry> DevicesPanel::entries() const
{
    QList<Entry> entries;
    const auto shows = [this](Source::Kind kind) { return m_document.isOpen() && m_document.kind() == kind; };
    // With two machines in the list, each row says whose device it is.
    const Result<ssh::Address> board = ssh::parseAddress(m_document.sourceName());
    const bool twoMachines = shows(Source::Kind::Ssh) && board;
    const auto on = [&](const QString &machine, const QString &text) {
        return twoMachines ? machine + u": "_s + text : text;
    };
    if (shows(Source::Kind::File) || shows(Source::Kind::Ssh)) {
        for (const DeviceInfo &info : m_document.deviceInfos()) {
            const int index = int(entries.size());
            entries.append({.text = on(board ? board->host : QString(),
                                       deviceText(info, m_document.sourceName().section(u'/', -1))),
                            .index = index,
                            .current = index == m_document.deviceIndex()});
        }
    }
    for (const auto &[info, failure] : m_local) {
        const bool current =
            shows(Source::Kind::Kernel) && !m_document.staleness() && info.path == m_document.topology().info.path;
        entries.append({on(Tr::tr("This computer"), deviceText(info, {})), failure, info.path, 0, current});
    }
    entries.append(
        {.text = Tr::tr("Demo board (simulated)"), .source = u"demo"_s, .current = shows(Source::Kind::Demo)});
    return entries;
}

void DevicesPanel::refresh()
{
    const int rowHeight = fontMetrics().height() + 10;
    if (const QList<Entry> wanted = entries(); wanted != m_entries) {
        m_entries = wanted;
        clear();
        for (const Entry &entry : wanted) {
            auto *item = new QListWidgetItem(
                entry.problem ? iconOf(StatusKind::Warning) : themedIcon(u"board"_s, &Theme::muted), entry.text, this);
            item->setToolTip(plainToolTip(entry.problem ? entry.problem->message : entry.text));
            item->setSizeHint({0, rowHeight});
        }
        setFixedHeight(rowHeight * std::min(count(), maxDeviceRows));
    }
    const auto current = std::ranges::find(std::as_const(m_entries), true, &Entry::current);
    if (!m_document.opening())
        setCurrentRow(current == m_entries.cend() ? -1 : int(current - m_entries.cbegin()));
}

void DevicesPanel::choose(const QModelIndex &index)
{
    const Entry entry = m_entries.value(index.row());
    if (entry.current && !m_document.opening())
        return;
    if (entry.source)
        emit openRequested(*entry.source);
    else
        m_document.chooseDevice(entry.index);
    refresh();
}

} // namespace qmc
