#pragma once

#include "device/Result.h"

#include <QStringList>

namespace edip {

/// What is known of an SVG file before Qt Svg gets it.
struct SvgSurvey {
    QStringList skippedElements; ///< Kinds that Qt Svg leaves out without a word.
};

/// Fails for a file that is damaged or too intricate, or that would look different on another
/// computer: one that names other files, or holds text.
Result<SvgSurvey> surveySvg(const QByteArray &file);

} // namespace edip
