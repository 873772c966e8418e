#include "formats/fonts/TerminalFont.h"

#include "formats/Files.h"
#include "formats/fonts/Fxt.h"

namespace edip {

const Font &terminalFont()
{
    static const Font font = *decodeFxt(
        QString::fromUtf8(*readFile(":/rom/terminal8x8.fxt") + *readFile(":/rom/symbols8x8.fxt")));
    return font;
}

} // namespace edip
