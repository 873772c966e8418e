#pragma once

#include "canvas/properties/Field.h"

namespace edip {

// The key of a menu has one text for all that it shows: two letters for direction and alignment,
// then its title and its items with `|` between them. These functions read and change the parts.

enum class MenuOpening { Down, Up, Left, Right };

struct MenuContents {
    MenuOpening opening = MenuOpening::Down;
    QString title;
    QStringList items;
};

/// On the scene's page. None for any other object, and for a text that is computed.
std::optional<MenuContents> menuContentsOf(const Scene &scene, const SceneObject &menu);

Result<Change> setMenuTitle(const Scene &scene, const SceneObject &menu, const QString &title);
Result<Change> setMenuOpening(const Scene &scene, const SceneObject &menu, MenuOpening opening);

/// New words are for the scene's page. Items are added, removed and moved in all languages, and
/// take their menu macros along. A menu that would grow into codes that are taken gets free ones.
/// It must be the selected object.
Result<Change> setMenuItems(const Scene &scene, const SceneObject &menu, const ListItems &items);

} // namespace edip
