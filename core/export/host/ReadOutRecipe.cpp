#include "export/host/ReadOutRecipe.h"

#include "device/CommandTable.h"
#include "insight/FontInForce.h"

namespace edip {

ReadOutRecipe recipeFor(const CompileResult &build, const ReadOut &readOut)
{
    using enum CommandId;
    const QString sample = readableText(readOut.text->text);
    ReadOutRecipe recipe{.format = readOutFormat(sample)};
    recipe.decimalSign = sample.chopped(recipe.format.unit.size()).contains(',') ? ',' : '.';
    recipe.unit = readOut.text->command.data.right(recipe.format.unit.toUcs4().size());
    for (const CommandId setting : {SetTextFont, SetTextColours, SetTextMode, SetTextZoom,
                                    SetTextAngle, SetTextSpacing, SetSpaceWidth, SetTextFlashing}) {
        if (!CommandTable::of(*build.model).find(setting))
            continue;
        Command own = settingInForce(build, setting, CommandPlace{readOut.macro, readOut.text});
        Command left = settingInForce(build, setting, CommandPlace{readOut.macro});

        // Hosts seldom touch these, so they take no room unless the read-out has its own.
        const bool isRare = setting == SetTextAngle || setting == SetTextSpacing
                            || setting == SetSpaceWidth || setting == SetTextFlashing;
        if (isRare && own.numbers == left.numbers)
            continue;
        recipe.opening.push_back(std::move(own));
        recipe.closing.push_back(std::move(left));
    }
    if (readOut.clearing)
        recipe.opening.push_back(readOut.clearing->command);
    recipe.opening.push_back(readOut.text->command);
    return recipe;
}

} // namespace edip
