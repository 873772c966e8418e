#include "design/Design.h"

#include "insight/Lookup.h"

namespace edip {

Design::Design(const CompileResult &build)
    : m_lines(build)
    , m_routes(*build.model, build.sourceMap, build.image)
    , m_macros(findScreens(m_lines))
    , m_navigationBar(macroNamed(build, NavigationBarMacro))
    , m_theme(findTheme(build))
    , m_readOuts(findReadOuts(m_lines))
    , m_languages(findLanguages(m_lines))
{}

SharedDesign Design::of(const SharedResult &build)
{
    if (!build->upload)
        return nullptr;
    auto design = std::make_shared<Design>(*build);
    design->m_owner = build;
    return design;
}

std::vector<ObjectKey> Design::firstPlacings() const
{
    std::vector<ObjectKey> placings;
    QSet<QString> seen;
    for (auto each = build().sourceMap.lower_bound({ObjectKind::Placing});
         each != build().sourceMap.end(); ++each) {
        if (const QString &part = each->second.placing.value().part; !seen.contains(part)) {
            seen.insert(part);
            placings.push_back(each->first);
        }
    }
    std::ranges::sort(placings, {},
                      [this](const ObjectKey &key) { return sourceOf(key).definition.line; });
    return placings;
}

std::vector<ObjectKey> Design::placingsLike(const ObjectKey &placing) const
{
    std::vector<ObjectKey> placings;
    const SourceLocation &heading = sourceOf(placing).definition;
    for (auto each = build().sourceMap.lower_bound({ObjectKind::Placing});
         each != build().sourceMap.end(); ++each) {
        if (each->second.definition == heading)
            placings.push_back(each->first);
    }
    return placings;
}

const ImageSet *Design::imagesOf(ObjectKind kind, int number) const
{
    const auto asset = build().assets.find({kind, number});
    return asset == build().assets.end() ? nullptr : &asset->second->images;
}

QString Design::nameOf(const ObjectKey &macro) const
{
    const QString name = constantOf(build(), macro);
    return name.isEmpty() ? describe(macro) : name;
}

std::vector<int> Design::pages() const
{
    const std::vector<int> used = pagesOf(build());
    std::set<int> pages(used.begin(), used.end());
    for (const Language &language : m_languages)
        pages.insert(language.page);
    return {pages.begin(), pages.end()};
}

std::vector<CommandRef> Design::commandsNaming(const ObjectKey &object) const
{
    std::vector<CommandRef> found;
    for (const auto &[key, source] : build().sourceMap) {
        for (int index = 0; index < std::ssize(source.commands); ++index) {
            const Command &command = source.commands[index].command;
            for (int i = 0; i < command.numbers.size(); ++i) {
                if (objectNamedBy(build(), command, i, object.page) == object) {
                    found.push_back({key, index});
                    break;
                }
            }
        }
    }
    return found;
}

bool Design::marksLanguage(const ObjectKey &macro, const std::set<int> &switches) const
{
    int versions = 0;
    bool onlySetsThem = true;
    for (const auto &[key, version] : build().sourceMap) {
        if (key.kind != macro.kind || key.number != macro.number)
            continue;
        ++versions;
        for (const CommandSource &source : version.commands)
            onlySetsThem = onlySetsThem && source.command.id() == CommandId::SetSwitch
                           && switches.contains(source.command.number("code"));
    }
    return (versions > 1 && onlySetsThem)
           || nameOf(macro).startsWith(LanguageMarksMacro, Qt::CaseInsensitive);
}

bool isWayBack(const ObjectKey &macro, const CommandSource &source)
{
    const Command &command = source.command;
    const bool isCall = callsMacro(command.id());
    const bool fits = macro.kind == ObjectKind::TouchMacro
                          ? isCall || command.id() == CommandId::SetProcessInterval
                      : macro.kind == ObjectKind::ProcessMacro
                          ? isCall
                          : command.id() == CommandId::DefineProcess;
    return fits && source.mark == Mark::WayBack;
}

} // namespace edip
