// Writes the two files that are generated from the command table. Run it in the project's root.

#include "formats/Files.h"
#include "language/Reference.h"
#include "language/SyntaxDefinition.h"

#include <QDebug>

int main()
{
    using namespace edip;
    for (const auto &[path, text] : {std::pair("docs/commands.md", referenceMarkdown()),
                                     {"resources/syntax/kmc.xml", kateSyntaxDefinition()}}) {
        if (const Status written = writeFile(path, text.toUtf8()); !written) {
            qCritical().noquote() << path << written.message();
            return 1;
        }
    }
    return 0;
}
