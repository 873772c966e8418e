#pragma once

#include "compiler/report/SourceMap.h"
#include "device/Result.h"

namespace edip {

/// A part of the source to send to a display without burning it.
struct Excerpt {
    enum class Extent { Lines, Macro };

    Extent extent = Extent::Lines;
    QString file; ///< As the source map spells it.
    int firstLine = 0;
    int lastLine = 0; ///< Only for Extent::Lines.
};

/// The commands in binary, with the body of each called macro in place of its call. Of a line that
/// is included many times, one use counts.
Result<QByteArray> expandExcerpt(const SourceMap &map, const Excerpt &excerpt);

} // namespace edip
