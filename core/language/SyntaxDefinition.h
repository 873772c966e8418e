#pragma once

#include <QString>

namespace edip {

/// The text of kmc.xml, by which Kate, Qt Creator and other users of KSyntaxHighlighting colour
/// our sources.
QString kateSyntaxDefinition();

} // namespace edip
