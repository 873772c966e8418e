#include "formats/fonts/TerminalFont.h"

#include "formats/Files.h"
#include "formats/fonts/Fxt.h"

namespace edip {

const Font &terminalFont(const Model &model)
{
    const auto textOf = [](const char *path) { return QString::fromUtf8(*readFile(path)); };
    if (model.dialect == Dialect::Edip240) {
        static const Font letters = *decodeFxt(textOf(":/rom/terminal8x8.fxt"));
        return letters;
    }
    static const Font whole =
        *decodeFxt(textOf(":/rom/terminal8x8.fxt") + textOf(":/rom/symbols8x8.fxt"));
    return whole;
}

} // namespace edip
