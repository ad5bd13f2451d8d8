#pragma once

#include "app/panels/inspector/section.h"
#include "core/connect/sensor_modes.h"

namespace qmc {

/// A camera's mode and rate, from the driver's lists.
class ModeSection : public Section
{
public:
    ModeSection(Document &document, Editor &editor, PadId pad);

private:
    void showValues(bool discardEdits) override;
    bool isEdited() const override { return m_mode.isEdited() || m_rate.isEdited(); }
    Result<Edit> edit() const override;
    QString titleOf(const Edit &edit) const override;
    Change sampleChange() const override { return SetFormat{m_pad, current()}; }

    Format current() const;
    std::optional<double> currentRate() const;
    const SensorMode *chosenMode() const;
    void queryModes();
    void showRates();

    PadId m_pad;
    Field m_mode;
    Field m_rate;
    QList<SensorMode> m_modes;
    std::optional<Format> m_queriedAt;
    LatestJob m_query;
};

} // namespace qmc
