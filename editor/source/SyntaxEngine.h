#pragma once

#include "editor/source/SourceLexer.h"

#include <memory>

/// All use of KSyntaxHighlighting. In a build without it there are no themes and no languages.
namespace edip::syntax_engine {

QStringList themeNames();
std::optional<Theme> theme(const QString &name);

/// Null if no language is known for the file.
std::unique_ptr<SourceLexer::Language> languageFor(const QString &path);

} // namespace edip::syntax_engine
