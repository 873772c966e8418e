#pragma once

#include "canvas/Change.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

// Reading and changing the arguments of an object's own commands. Styles are in Restructure.h.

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

/// A new number or code goes to the object's other commands too.
Result<Change> setArgument(const Scene &scene, const SceneObject &object, const Step &step,
                           int argument, int value);

/// To one of variantsOf(). A text stays where it is.
Result<Change> setVariant(const Scene &scene, const SceneObject &object, CommandId variant);

/// None unless it is a gauge of a model that can do so.
std::optional<bool> dimsBacklight(const Scene &scene, const SceneObject &object);
Result<Change> setDimsBacklight(const Scene &scene, const SceneObject &gauge, bool dims);

/// The definitions, in the project's own files, of the constants in the object's coordinates.
std::vector<const SourceNote *> constantsOf(const Scene &scene, const SceneObject &object);
Result<Change> setConstant(const Scene &scene, const SourceNote &definition, int value);

} // namespace edip
