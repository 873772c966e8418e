#pragma once

#include "canvas/objects/EditableKind.h"

namespace edip {

/// What bargraphs and instruments share: a range, a value, a reading, and control of the backlight.
class EditableGauge : public EditableKind
{
public:
    using EditableKind::EditableKind;

    /// A reading that shows the gauge's own values goes on doing so when their range changes.
    TextEdits follow(const Scene &scene, const SceneObject &gauge,
                     const Command &changed) const override;
    void addFields(FieldList &fields) const override;
};

Result<Change> setDimsBacklight(const Scene &scene, const SceneObject &gauge, bool dims);

} // namespace edip
