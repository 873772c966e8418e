#pragma once

#include "design/SourceLines.h"

namespace edip {

// A read-out is a text that the host replaces. Its line has a comment such as "; read-out: Room",
// and its text, such as "21.5 °C", is a sample that tells the decimals and the unit.

bool isReadOut(const CommandSource &source);

struct ReadOutFormat {
    std::optional<int> decimals; ///< None for a text.
    QString unit;                ///< With the blank before it, if there is one.
};

ReadOutFormat readOutFormat(const QString &sample);

/// Keeps the sample's number where it can.
QString reformatted(const QString &sample, const ReadOutFormat &format);

struct ReadOut {
    QString name;
    ObjectKey macro;
    const CommandSource *text = nullptr;
    const CommandSource *clearing = nullptr; ///< The `#RL` before it, if there is one.
};

std::vector<ReadOut> findReadOuts(const SourceLines &lines);

} // namespace edip
