#pragma once

#include <QIcon>

#include <optional>

namespace edip {

/// In the palette's text colour. Null for an unknown name.
QIcon iconPicture(const QString &name, const QPalette &palette);

/// Lets the user search the icon set. An empty name means no icon, which is offered if there is a
/// `current` one. None if the user cancels.
std::optional<QString> askForIcon(QWidget *parent, const QString &current);

} // namespace edip
