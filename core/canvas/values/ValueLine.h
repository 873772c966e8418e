#pragma once

#include "edit/Change.h"
#include "edit/NewCommands.h"
#include "language/ValueFormat.h"

namespace edip {

// Writing and changing `Value:` lines. A value is known by its place in Symbols::values.

/// The stem of the names that the canvas gives, as in Value1.
inline const QString ValueNameStem = "Value";

/// What such a line says.
struct ValueLine {
    QString name;
    QString sample;
    ValueFormat format;
};

ValueLine valueLineOf(const CompileResult &build, int value);

/// With dashes for its digits, so that nobody takes it for a measurement.
QString unsetSample(const QString &sample);

/// It is called `name` if that is free, and else gets a name such as Value1.
Result<ValueLine> newValueLine(const CompileResult &build, const QString &name,
                               const QString &sample);

/// Under the heading `; Values`.
Result<Change> declareValues(const Scene &scene, const std::vector<ValueLine> &values);

/// The sample decides the value's kind. With other decimals or names, its limits and the
/// amounts of its keys and switches go on meaning the same.
Result<Change> setSample(const Scene &scene, int value, const QString &sample);

/// Whether the scene shows a choice on another page than 0, which can have names of its own.
bool translatesNames(const Scene &scene, const ValueDefinition &value);

/// Gives that page its names, or else sets the sample.
Result<Change> typeSample(const Scene &scene, int value, const QString &text);

/// A sample outside them moves inside.
Result<Change> setLimits(const Scene &scene, int value, std::optional<Range> limits);

Result<Change> renameValue(const Scene &scene, int value, const QString &words);

/// A number of the value as a user types it. Dashes are none.
Result<int> typedAmount(const ValueFormat &format, const QString &text);

/// A number of the value as source, the way that it is shown: 21, "21.5" or "Eco".
QString amountSource(const ValueFormat &format, int amount);

/// Removes the values that still have a name such as Value1, and have lost their last use.
Result<Change> dropUnusedValues(const Scene &scene, const SharedDesign &before);

} // namespace edip
