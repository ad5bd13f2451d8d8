#pragma once

#include "core/graph/topology.h"

#include <optional>
#include <variant>

namespace qmc {

enum class Cause {
    Refused,          ///< By a rule of the driver's own.
    UnexplainedErrno, ///< An errno that explainRefusal() has not yet interpreted from the device's state.
    Streaming,
    CompetingLink,
    Immutable,
    NoSuchObject,
    NoPermission,
    HeldByOther,
    ReadOnly,
    Unsupported,
    BadInput,
    DeviceGone,     ///< Also a board that cannot be reached.
    OutcomeUnknown, ///< The change may or may not have arrived: never send it again.
    Cancelled,
    NeedsApproval, ///< A step would take away something that the user's plan did not show.
    StreamRefused, ///< An ioctl failed before the stream ran.
    StreamBroken,  ///< It failed later, or the driver hangs.
};

struct Failure {
    Cause cause = Cause::Refused;
    QString message; ///< Translated, whole sentences, plain text.
    int errorNumber = 0;
    std::optional<qsizetype> step;  ///< The index of the change that failed, in a list of them.
    std::optional<EntityId> entity; ///< The one that refused.
    std::optional<LinkId> link;     ///< The one that the message names.

    bool operator==(const Failure &) const = default;
};

/// Empty on success.
using MaybeFailure = std::optional<Failure>;

template <typename T>
class [[nodiscard]] Result
{
public:
    Result(T value) : m_content(std::move(value)) {}
    Result(Failure failure) : m_content(std::move(failure)) {}

    explicit operator bool() const { return m_content.index() == 0; }
    T &operator*() { return std::get<0>(m_content); }
    const T &operator*() const { return std::get<0>(m_content); }
    T *operator->() { return &**this; }
    const T *operator->() const { return &**this; }
    const Failure &failure() const { return std::get<1>(m_content); }
    // NOLINTNEXTLINE(performance-unnecessary-value-param): callers pass temporaries or shared values.
    T valueOr(T fallback) const { return *this ? **this : std::move(fallback); }

    std::optional<T> toOptional() const { return *this ? std::optional(**this) : std::nullopt; }

private:
    std::variant<T, Failure> m_content;
};

inline Failure badInput(const QString &message)
{
    return {Cause::BadInput, message};
}

inline Failure deviceGone(const QString &path, int errorNumber = 0)
{
    return {Cause::DeviceGone, Tr::tr("%1 is gone: it was unplugged, or its driver was unloaded.").arg(path),
            errorNumber};
}

/// Nothing more can be asked of the device.
inline bool isLost(const Failure &failure)
{
    return failure.cause == Cause::DeviceGone || failure.cause == Cause::OutcomeUnknown;
}

} // namespace qmc
