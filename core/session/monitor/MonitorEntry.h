#pragma once

#include "link/line/TappedLine.h"

namespace edip {

/// One line of the serial monitor.
struct MonitorEntry {
    enum class Kind {
        Content,  ///< A command, terminal text or a reply.
        Hardcopy, ///< Content too, but a mirror makes a flood of it.
        Protocol,
        Pending,
        Problem,
    };

    Milliseconds time{0};
    Traffic::Direction direction = Traffic::Direction::ToDisplay;
    Kind kind = Kind::Content;
    QByteArray bytes;
    QString text;
    bool isTaken = false; ///< Whether these bytes have left the display's receive buffer.

    /// In columns: seconds, '>' or '<', the first bytes, the text.
    QString line() const;
};

/// To the length that an entry may have.
QString shortened(const QString &text);

} // namespace edip
