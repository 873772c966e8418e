#pragma once

#include "canvas/objects/EditableKind.h"

namespace edip {

/// A text at a point or in a box.
class TextKind : public EditableKind
{
public:
    using EditableKind::EditableKind;

    /// A text stays where it is when it gets another alignment.
    TextEdits follow(const Scene &scene, const SceneObject &text,
                     const Command &changed) const override;
    void addLookFields(FieldList &fields) const override;
    void addFields(FieldList &fields) const override;
};

} // namespace edip
