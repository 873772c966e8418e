#pragma once

#include "compiler/Compiler.h"

#include <QRgb>

namespace edip {

/// A value that suits a parameter.
struct Choice {
    int value = 0;
    QString name; ///< A constant with this value; empty if the project has none.
    std::optional<QRgb> colour;
    std::optional<ObjectKey> object;

    QString source() const { return name.isEmpty() ? QString::number(value) : name; }
};

/// The project's colours, or its stored objects of the right kind; none for other parameters.
std::vector<Choice> choicesFor(const CompileResult &build, const Parameter &parameter);
std::vector<Choice> colourChoices(const CompileResult &build);

/// A palette entry as the project's last `#FP` for it leaves it. None for 0 and 255.
std::optional<QRgb> paletteColour(const CompileResult &build, int entry);

int nearestPaletteEntry(const CompileResult &build, QRgb colour);

} // namespace edip
