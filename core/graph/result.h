#pragma once

#include <QString>

#include <optional>
#include <variant>

namespace qmc {

enum class Cause {
    Refused, ///< By a rule of the driver's own.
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
};

struct Failure {
    Cause cause = Cause::Refused;
    QString message; ///< Translated, whole sentences, plain text.
    int errorNumber = 0;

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

private:
    std::variant<T, Failure> m_content;
};

inline Failure badInput(const QString &message)
{
    return {Cause::BadInput, message};
}

} // namespace qmc
