#pragma once

#include "canvas/objects/EditableKind.h"
#include "canvas/values/ValueLine.h"
#include "edit/FreeNumbers.h"
#include "edit/NewCommands.h"

namespace edip {

/// Takes the commands of a new object between two corners on the screen. They want only the styles
/// that are their own. Their labels are source, and so stay in English.
class ObjectWriter : public NewCommands
{
public:
    ObjectWriter(const Scene &scene, QPoint from, QPoint to, std::optional<int> asset)
        : NewCommands(scene.design())
        , scene(scene)
        , from(from)
        , to(to)
        , area(QRect::span(from, to))
        , numbers(scene)
        , m_asset(asset)
    {}

    int keyCode() { return take(numbers.keyCode()); }
    int numberFor(CommandId id);

    /// The stored object that the user has chosen, or else the first.
    int asset(ObjectKind kind);

    const Command &inForce(CommandId setting) const;

    /// For a text that paints over its old self.
    void wantOpaque(CommandId colours);

    const Scene &scene;
    const QPoint from;
    const QPoint to;
    QRect area;
    FreeNumbers numbers;
    QStringList assetLines;        ///< That bring in what it shows.
    std::vector<ValueLine> values; ///< New ones that it shows.

private:
    std::optional<int> m_asset;
};

/// The lowest that is there on every page that shows the scene's macro, or else on the page shown.
std::optional<int> firstAsset(const Scene &scene, ObjectKind kind, std::size_t frames = 1);

} // namespace edip
