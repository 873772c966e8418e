#pragma once

#include "language/CodedText.h"

#include <QHash>

namespace edip {

/// Gives some characters other codes than Windows-1252 does.
using CodeTable = QHash<QChar, char>;

enum class TextMode {
    Vendor,  ///< What no code table names has its code of Windows-1252, or none.
    Unicode, ///< The compiler chooses those codes; blanks are plain, and the invisible is dropped.
};

/// Leaves a character open if it has no code yet.
CodedText encodeString(const QString &string, const CodeTable &table, TextMode mode);

} // namespace edip
