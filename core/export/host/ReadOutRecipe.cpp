#include "export/host/ReadOutRecipe.h"

namespace edip {
namespace {

ReadOutRecipe recipeFor(const ReadOut &readOut, const KnownSettings &atText,
                        const KnownSettings &atEnd)
{
    using enum CommandId;
    const QString sample = readableText(readOut.text->text);
    ReadOutRecipe recipe{.readOut = readOut, .format = readOutFormat(sample)};
    recipe.decimalSign = NumberSample::parse(sample).value_or(NumberSample()).decimalSign;
    recipe.unit = readOut.text->command.data.right(recipe.format.unit.toUcs4().size());
    for (const CommandId setting : ReadOutStyles) {
        const Command *own = atText.find(setting);
        const Command *left = atEnd.find(setting);
        if (!own)
            continue;

        // Hosts seldom touch these, so they take no room unless the read-out has its own.
        const bool isRare = setting == SetTextAngle || setting == SetTextSpacing
                            || setting == SetSpaceWidth || setting == SetTextFlashing;
        if (isRare && own->numbers == left->numbers)
            continue;
        recipe.opening.push_back(*own);
        recipe.closing.push_back(*left);
    }
    if (readOut.clearing)
        recipe.opening.push_back(readOut.clearing->command);
    recipe.opening.push_back(readOut.text->command);
    return recipe;
}

} // namespace

std::vector<ReadOutRecipe> readOutRecipes(const Design &design)
{
    std::vector<ReadOutRecipe> recipes;
    std::map<const CommandSource *, KnownSettings> atText;
    KnownSettings atEnd;
    for (const ReadOut &readOut : design.readOuts()) {
        if (recipes.empty() || recipes.back().readOut.macro != readOut.macro) {
            const WalkOptions options{.page = readOut.macro.page};
            MacroWalker walker(design.build().sourceMap, options,
                               design.routes().settingsOnEntering(readOut.macro, options));
            for (walker.start(readOut.macro); walker.next();) {
                if (walker.path().size() == 1 && isReadOut(walker.source()))
                    atText[&walker.source()] = walker.settings();
            }
            atEnd = walker.settings();
        }
        recipes.push_back(recipeFor(readOut, atText.extract(readOut.text).mapped(), atEnd));
    }
    return recipes;
}

} // namespace edip
