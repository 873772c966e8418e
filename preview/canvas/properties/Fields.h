#pragma once

#include "canvas/Change.h"

#include <QIcon>

namespace edip {

struct FieldOption {
    QString text;
    int value = 0;
    QIcon icon;
};

struct FieldValue {
    int number = 0;
    QString text; ///< With a number: how the source spells it, if otherwise.
};

/// One row of the property panel.
struct Field {
    enum class Kind { Heading, Note, Number, Choice, Text, Button };

    Kind kind = Kind::Heading;
    QString name; ///< The same in every language, such as "AF.font".
    QString title;
    QString help;
    FieldValue value;
    Range range;
    std::vector<FieldOption> options;

    /// Makes the change that gives the selected objects this value.
    std::function<Result<Change>(const Scene &, const Objects &, const FieldValue &)> change;
};

/// The name of the button that wants the layout editor instead of a change.
constexpr auto LayoutsField = "layouts";

/// Of several objects, the first one's styles.
std::vector<Field> fieldsOf(const Scene &scene, const Objects &objects);

} // namespace edip
