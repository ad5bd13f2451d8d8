#include "app/panels/inspector/mode_section.h"

#include "app/panels/inspector/field_syntax.h"
#include "core/graph/describe.h"

#include <QComboBox>
#include <QLineEdit>

namespace qmc {
namespace {

QString modeText(const QString &code, Size size)
{
    return describeSize(size.width, size.height) + u' ' + code;
}

QStringList rateChoices(const SensorMode &mode)
{
    QList<double> rates = mode.rates;
    if (mode.rateRange) {
        rates.append(mode.rateRange->second);
        for (const double common : {5, 10, 15, 24, 25, 30, 50, 60, 90, 120}) {
            if (common >= mode.rateRange->first && common <= mode.rateRange->second)
                rates.append(common);
        }
    }
    std::ranges::sort(rates, std::greater());
    QStringList choices;
    for (const double rate : std::as_const(rates))
        choices.append(describeRate(rate));
    choices.removeDuplicates();
    return choices;
}

} // namespace

ModeSection::ModeSection(Document &document, Editor &editor, PadId pad)
    : Section(document, editor, Tr::tr("Camera")), m_pad(pad), m_mode(addChoice(Tr::tr("Mode"), {}, false)),
      m_rate(addChoice(Tr::tr("Rate"), {}, true))
{
    m_rate.comboBox()->setToolTip(Tr::tr("Frames a second"));
    m_rate.comboBox()->lineEdit()->setPlaceholderText(Tr::tr("the mode's own"));
    addButtons(Carrying::Downstream);
    connect(m_mode.comboBox(), &QComboBox::activated, this, [this] {
        // The old mode's rate says nothing of the new one.
        if (m_mode.isEdited() && !m_rate.isEdited())
            m_rate.setText({});
        showRates();
    });
}

Format ModeSection::current() const
{
    const Pad *pad = m_document.topology().pad(m_pad);
    return pad && pad->format() ? *pad->format() : Format();
}

std::optional<double> ModeSection::currentRate() const
{
    const Topology &topology = m_document.topology();
    const Pad *pad = topology.pad(m_pad);
    return pad ? frameRateOf(*pad, topology.entity(m_pad.entity)->controls.value_or(QList<Control>())) : std::nullopt;
}

const SensorMode *ModeSection::chosenMode() const
{
    const auto mode = std::ranges::find(m_modes, m_mode.text(),
                                        [](const SensorMode &each) { return modeText(each.code, each.size); });
    return mode == m_modes.end() ? nullptr : &*mode;
}

void ModeSection::showValues(bool discardEdits)
{
    const Format format = current();
    const std::optional<double> rate = currentRate();
    m_mode.show(modeText(format.code, {format.width, format.height}), discardEdits);
    m_rate.show(rate ? describeRate(*rate) : QString(), discardEdits);
    if (std::exchange(m_queriedAt, mbusFormatOf(format)) != mbusFormatOf(format))
        queryModes();
}

void ModeSection::queryModes()
{
    queryChoices<QList<SensorMode>>(
        m_query,
        [camera = m_pad.entity](MediaDevice &media) -> Result<QList<SensorMode>> {
            return media.topology().entity(camera) ? modesOf(media.device(), media.topology(), camera) : unsupported();
        },
        [this](const std::optional<QList<SensorMode>> &modes) {
            m_modes = modes.value_or(QList<SensorMode>());
            QStringList choices;
            for (const SensorMode &mode : std::as_const(m_modes))
                choices.append(modeText(mode.code, mode.size));
            m_mode.setChoices(choices);
            showRates();
        });
}

void ModeSection::showRates()
{
    m_rate.setChoices(chosenMode() ? rateChoices(*chosenMode()) : QStringList());
}

Result<Edit> ModeSection::edit() const
{
    Edit edit;
    if (const SensorMode *mode = m_mode.isEdited() ? chosenMode() : nullptr)
        edit.changes.append(SetFormat{m_pad, {0, mode->code, mode->size.width, mode->size.height, current().field}});
    if (edit.changes.isEmpty() || !m_rate.text().trimmed().isEmpty()) {
        const Result<double> rate = parseRateField(m_rate.text());
        if (!rate)
            return rate.failure();
        edit.frameRate = {m_pad, *rate};
    }
    return edit;
}

QString ModeSection::titleOf(const Edit &edit) const
{
    const QString camera = describe(m_document.topology(), m_pad.entity);
    return edit.frameRate ? Tr::tr("Set %1 to %2 at %3 frames a second")
                                .arg(camera, m_mode.text(), describeRate(edit.frameRate->second))
                          : Tr::tr("Set %1 to %2").arg(camera, m_mode.text());
}

} // namespace qmc
