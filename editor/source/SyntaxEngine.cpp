#include "editor/source/SyntaxEngine.h"

#include "editor/syntax/Interface.h"
#include "widgets/Modules.h"

namespace edip::syntax_engine {
namespace {

const SyntaxInterface *engine()
{
    static const auto *const loaded = loadModule<SyntaxInterface>("edip-syntax", "edipSyntax");
    return loaded;
}

} // namespace

QStringList themeNames()
{
    return engine() ? engine()->themeNames() : QStringList();
}

std::optional<Theme> theme(const QString &name)
{
    return engine() ? engine()->theme(name) : std::nullopt;
}

std::unique_ptr<SourceLexer::Language> languageFor(const QString &path)
{
    return engine() ? engine()->languageFor(path) : nullptr;
}

} // namespace edip::syntax_engine
