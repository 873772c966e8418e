#pragma once

#include "device/ObjectKind.h"

#include <QByteArray>

#include <vector>

namespace edip {

/// The macros that are running, innermost last.
class MacroStack
{
public:
    struct Call {
        ObjectKey key;
        QByteArray body;
        qsizetype offset = 0; ///< Of the next command.

        bool isFinished() const { return offset >= body.size(); }
    };

    /// Returns false if that would nest too deep. A macro that calls itself again, with nothing
    /// left to do in between, starts over and so loops for ever.
    bool push(const ObjectKey &key, const QByteArray &body);

    /// The innermost macro that has commands left, or null. Drops the finished ones.
    Call *current();

    const std::vector<Call> &calls() const { return m_calls; }

private:
    std::vector<Call> m_calls;
};

} // namespace edip
