#pragma once

#include "core/device/apply.h"

namespace qmc {

/// The device on which a set-up is worked out, step by step.
class Workbench
{
public:
    enum class Mode {
        Live,     ///< Each step is sent, and the state is read back.
        Forecast, ///< Each step is played on the driver's TRY state, or on a typical driver. Nothing changes.
    };

    /// What a forecast can return to.
    struct State {
        Topology topology;
        Changes steps;
    };

    Workbench(Device &device, const Topology &before, Mode mode);

    const Topology &before() const { return m_before; }
    const Topology &now() const { return m_state.topology; }
    /// Those that were accepted, with formats as the driver answered them.
    const Changes &steps() const { return m_state.steps; }

    /// From now on, any step is refused while one of these pads streams.
    void guard(const PadSet &pipeline) { m_guarded = pipeline; }

    /// A failure that another format or link may avoid is only returned. Any other also ends the work.
    MaybeFailure send(const Changes &changes);
    MaybeFailure send(const Change &change) { return send(Changes{change}); }

    /// Why nothing more can be sent or asked.
    const MaybeFailure &ending() const { return m_ending; }
    void end(const Failure &failure) { m_ending = m_ending.value_or(failure); }

    State mark() const { return m_state; }
    /// A live device stays as it is: the next attempt sets what it needs.
    void backTo(const State &mark);

    /// The driver's answer, or empty if it has none. A lost device ends the work.
    template <typename Question, typename... Arguments>
    auto ask(Question question, const Arguments &...arguments)
    {
        const auto answer = (m_device.*question)(arguments...);
        if (!answer && isLost(answer.failure()))
            end(answer.failure());
        return answer ? std::optional(*answer) : std::nullopt;
    }

    /// The errno with which a video node refuses to be opened; 0 if it does not.
    int openErrorOf(EntityId node);

    /// For a live device. With a failure, it first puts the device back.
    Outcome conclude(const MaybeFailure &failure);

private:
    MaybeFailure disturbance(const Change &change) const;
    MaybeFailure deliver(const Changes &changes);
    MaybeFailure play(const Change &change);
    MaybeFailure playOnSubdev(const Change &change);
    void record(Change change, const Topology &earlier);

    Device &m_device;
    const Topology m_before;
    const Mode m_mode;
    State m_state;
    PadSet m_guarded;
    MaybeFailure m_ending;
    std::optional<Change> m_failedStep;
    bool m_isReadable = true;
    int m_stepsLeft;
};

} // namespace qmc
