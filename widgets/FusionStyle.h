#pragma once

namespace edip {

enum class StyleChoice { WhereItIsTheDefault, Always };

/// Gives the application Qt's style Fusion, with line icons on the buttons of docks, tabs and tool
/// bars. Fusion's own ignore the palette, and the first has Qt load all picture plugins.
void useFusion(StyleChoice choice);

} // namespace edip
