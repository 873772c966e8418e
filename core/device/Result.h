#pragma once

#include <QString>

#include <optional>
#include <utility>

namespace edip {

/// Why something could not be done, in words for the user.
struct Failure {
    QString message;
};

/// A value, or the reason why there is none.
template <typename T>
class [[nodiscard]] Result
{
public:
    Result(T value)
        : m_value(std::move(value))
    {}
    Result(Failure failure)
        : m_failure(std::move(failure))
    {}

    explicit operator bool() const { return m_value.has_value(); }
    T &operator*() { return m_value.value(); }
    const T &operator*() const { return m_value.value(); }
    T *operator->() { return &m_value.value(); }
    const T *operator->() const { return &m_value.value(); }

    const Failure &failure() const { return m_failure; }
    const QString &message() const { return m_failure.message; }

private:
    std::optional<T> m_value;
    Failure m_failure;
};

/// The value of an operation that only succeeds or fails.
struct Done {
};
using Status = Result<Done>;

} // namespace edip
