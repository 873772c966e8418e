#pragma once

#include <QByteArray>

namespace edip::test {

/// Five screens, and one of each fault that the screen map finds.
inline const QByteArray MappedSource = R"(eDIPTFT70-A
PowerOnMacro:
#TA
#MN 1
Macro: 1
#AL 0,0
#DL
#AT 100,50,199,99,1,0,"CNext"
#AK 300,50,399,99,0,2,"COff"
#AM 500,50,599,99,0,0,7,"UCMenu|One|Two"
TouchMacro: 1
#DL
#GP 1,1
TouchMacro: 2
#AL 0,0
#DL
#X 20
#MN 1
TouchMacro: 3
#GP 3,3
MenuMacro: 8
#AL 0,0
#DL
Macro: 9
#AL 0,0
#DL
#AT 0,0,9,9,4,0,""
TouchMacro: 4
#MN 1
Macro: 1[1]
#DL
)";

} // namespace edip::test
