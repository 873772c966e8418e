#pragma once

#include "canvas/ObjectLabels.h"
#include "canvas/properties/Field.h"

namespace edip {

/// The properties of an object while they are put together. Every argument of its commands and
/// their styles is a field among the details. Its kind brings forward what users ask for most.
class FieldList
{
public:
    /// For several objects there are only the styles of this one.
    FieldList(const Scene &scene, const SceneObject &object, bool isOneOfSeveral);

    void add(Field field) { m_fields.push_back(std::move(field)); }
    void append(const Fields &more) { m_fields.insert(m_fields.end(), more.begin(), more.end()); }

    /// Takes a field out of the details by its name, such as "AF.font". Null if there is none.
    Field *promote(const QString &name, const QString &title = {});

    /// The same for a parameter of the main command.
    Field *promoteOwn(const QString &parameter, const QString &title = {});

    // Each adds nothing if the object has no such thing.
    void addLabel(const QString &title = {}) { promoteOwn("label", title); }
    void addFontAndInk(const QString &inkTitle, CommandId inkSetting = CommandId::SetTextColours);
    void addFill(const QString &title, CommandId setting);
    void addVariants(const QString &title);

    void addColour(const QString &name, const QString &title, CommandId command, int entry,
                   FieldChange change);
    void addIcon(FieldChange change);

    QString hint(CommandId id) const { return commandHint(scene.model(), id); }

    /// With the details that are left, last.
    Fields finish();

    const Scene &scene;
    const SceneObject &object;
    const Command &main;

private:
    Fields m_details;
    Fields m_fields;
};

} // namespace edip
