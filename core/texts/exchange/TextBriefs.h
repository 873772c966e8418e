#pragma once

#include "texts/table/TextWidths.h"

namespace edip {

/// What a translator, who does not see the screens, is told about a text.
struct TextBrief {
    QString notes; ///< Where it is shown, and the comment on its line.
    std::optional<TextRoom> room;
};

/// By the name of a row.
using TextBriefs = QHash<QString, TextBrief>;

TextBriefs briefsOf(const Design &design, const TextTable &table);

} // namespace edip
