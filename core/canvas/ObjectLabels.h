#pragma once

#include "canvas/Change.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

struct Label {
    QString text;
    bool isSource = false; ///< It is made of constants or codes, and so is shown as it is written.
};

bool hasLabel(const Step &step);

/// Of a key, without the letter for its alignment. One that names a stored string is that string,
/// on the scene's page, and a change is for that page alone. `step` must be one of the scene's.
Label labelOf(const Scene &scene, const Step &step);
Result<Change> setLabel(const Scene &scene, const Step &step, const Label &label);

/// None unless it is a key whose label is a plain string.
std::optional<Alignment> alignmentOf(const Scene &scene, const Step &step);
Result<Change> setAlignment(const Scene &scene, const Step &step, Alignment alignment);

/// In quotation marks. Fails for a character that has no code.
Result<QString> textAsSource(const Scene &scene, const QString &text);

} // namespace edip
