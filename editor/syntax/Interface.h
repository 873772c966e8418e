#pragma once

#include "editor/source/SourceLexer.h"

namespace edip {

/// KSyntaxHighlighting brings ten libraries, which would slow every start of the window. So it
/// stays in a module that is loaded with the first of its themes or languages.
struct SyntaxInterface {
    QStringList (*themeNames)();
    std::optional<Theme> (*theme)(const QString &name);
    std::unique_ptr<SourceLexer::Language> (*languageFor)(const QString &path);
};

extern "C" Q_DECL_EXPORT const SyntaxInterface *edipSyntax();

} // namespace edip
