#pragma once

#include "device/Result.h"
#include "language/TextEdit.h"

namespace edip {

struct SearchOptions {
    QString pattern;
    bool matchesCase = false;
    bool matchesWholeWords = false;
    bool isRegularExpression = false; ///< Then \1 and so on in a replacement stand for its groups.
};

/// Each match, which never spans lines, as the edit that would replace it. Fails for a faulty
/// regular expression.
Result<TextEdits> searchText(const QString &file, const QString &text, const SearchOptions &options,
                             const QString &replacement = {});

} // namespace edip
