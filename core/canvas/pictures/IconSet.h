#pragma once

#include "formats/Files.h"

#include <QStringList>

namespace edip {

// The Material Design icons, by names such as "water_drop".

/// Those whose names hold all the words, the best first. Without words, those that panels often
/// need come first.
QStringList findIcons(const QString &words);

/// For a label such as "Settings"; four tiles if nothing fits.
QString likelyIcon(const QString &label);

bool isKnownIcon(const QString &name);

/// Black, in a square. Empty for an unknown name.
QByteArray iconDrawing(const QString &name);

/// The drawing and the licence, with paths from the project's folder.
std::vector<OutputFile> iconFiles(const QString &name);

} // namespace edip
