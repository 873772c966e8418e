#pragma once

#include "device/Model.h"

#include <QStringList>

#include <optional>

namespace edip {

/// What to tell a user whose cursor is in a command or directive.
struct LineHelp {
    QString name; ///< "#AT" or "Font:".
    QStringList parameters;
    std::optional<int> current; ///< The parameter under the cursor.
    QString summary;
    QString parameterHelp; ///< Meaning and range of the current parameter.
    QString value;         ///< Of its expression; only a build knows that.
};

/// Works on unfinished lines too. `column` counts from 0.
std::optional<LineHelp> helpForLine(QStringView line, int column, const Model &model);

} // namespace edip
