#pragma once

#include "editor/source/SourceLexer.h"
#include "widgets/Modules.h"

namespace edip {

/// KSyntaxHighlighting brings ten libraries, which would slow every start of the window. So it
/// stays in a module that is loaded with the first of its themes or languages.
struct SyntaxInterface {
    QStringList (*themeNames)();
    std::optional<Theme> (*theme)(const QString &name);
    std::unique_ptr<SourceLexer::Language> (*languageFor)(const QString &path);
};

extern "C" Q_DECL_EXPORT const SyntaxInterface *edipSyntax();

/// Null in a build without KSyntaxHighlighting, which then has no themes and no other languages.
inline const SyntaxInterface *syntaxEngine()
{
    static const auto *const loaded = loadModule<SyntaxInterface>("edip-syntax", "edipSyntax");
    return loaded;
}

} // namespace edip
