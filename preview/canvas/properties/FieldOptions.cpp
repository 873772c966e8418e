#include "preview/canvas/properties/FieldOptions.h"

#include "canvas/Screens.h"
#include "device/CommandTable.h"
#include "formats/pictures/PictureFile.h"
#include "insight/AssetPicture.h"
#include "insight/Choices.h"
#include "insight/Lookup.h"
#include "widgets/Thumbnails.h"

#include <QRegularExpression>

namespace edip {
namespace {

/// The eDIP240's frames and patterns, as it draws them.
std::vector<FieldOption> builtInOptions(const Scene &scene, const Parameter &parameter)
{
    const QRect sample({}, OptionIconSize - QSize(2, 2));
    const CommandSpec *draw = CommandTable::of(scene.model())
                                  .find(parameter.name == "frame" ? CommandId::DrawFrame
                                                                  : CommandId::FillAreaWithPattern);
    std::vector<FieldOption> options;
    for (int value = parameter.range.minimum; value <= parameter.range.maximum; ++value) {
        Stage stage(Upload{&scene.model()});
        stage.perform({draw, {0, 0, sample.right(), sample.bottom(), value}});
        const QImage picture =
            screenToImage(stage.display().hardcopy().copy(sample), PixelFormat::Monochrome);
        options.push_back({QString::number(value), value, thumbnail(picture, OptionIconSize)});
    }
    return options;
}

/// From a help such as "0 off, 1 on", if that names every value.
std::vector<FieldOption> optionsInHelp(const Parameter &parameter)
{
    static const QRegularExpression separator("[,;:] (?=\\d+ )");
    std::vector<FieldOption> options;
    for (const QString &part : parameter.help.split(separator)) {
        bool isNumber = false;
        const int value = part.section(' ', 0, 0).toInt(&isNumber);
        if (isNumber && value == parameter.range.minimum + std::ssize(options))
            options.push_back({part, value});
    }
    const bool isWhole = !options.empty() && options.back().value == parameter.range.maximum;
    return isWhole ? options : std::vector<FieldOption>();
}

} // namespace

std::vector<FieldOption> optionsFor(const Scene &scene, const Parameter &parameter)
{
    const CompileResult &build = scene.build();
    std::vector<FieldOption> options;
    if (scene.model().isMonochrome() && (parameter.name == "frame" || parameter.name == "pattern"))
        return builtInOptions(scene, parameter);
    const bool isAsset = parameter.object && !isMacro(*parameter.object);
    if (!isAsset && parameter.kind != ParameterKind::Colour)
        return optionsInHelp(parameter);
    for (const Choice &choice : choicesFor(build, parameter)) {
        FieldOption option{choice.source(), choice.value};
        if (choice.colour) {
            option.icon = swatchIcon(*choice.colour);
        } else if (choice.object) {
            const QImage picture = assetPicture(build, *choice.object);
            const bool isFont = choice.object->kind == ObjectKind::Font;
            option.icon = thumbnail(
                isFont ? picture.copy(0, 0, std::min(picture.width(), 3 * picture.height()),
                                      picture.height())
                       : picture,
                OptionIconSize);
        }
        options.push_back(option);
    }
    if (parameter.allows(0) && std::ranges::count(options, 0, &FieldOption::value) == 0)
        options.insert(options.begin(), {"0", 0});
    return options;
}

int optionOfScreen(const ObjectKey &macro)
{
    return static_cast<int>(macro.kind) << 8 | macro.number;
}

ObjectKey screenOfOption(int value)
{
    return {static_cast<ObjectKind>(value >> 8), value & 0xFF};
}

std::vector<FieldOption> screenOptions(const Scene &scene)
{
    std::vector<FieldOption> options;
    for (const auto &[key, source] : scene.build().sourceMap) {
        const bool isCallable = key.kind == ObjectKind::Macro || key.kind == ObjectKind::TouchMacro
                                || key.kind == ObjectKind::MenuMacro;

        // A touch macro that only calls a screen would be that screen a second time.
        const bool draws = key.kind == ObjectKind::Macro
                           || std::ranges::any_of(source.commands, [](const CommandSource &each) {
                                  return typeStartedBy(each.command.id()).has_value();
                              });
        if (isCallable && draws && key.page == 0 && isScreen(scene.build(), key))
            options.push_back({titleOf(scene.build(), key), optionOfScreen(key)});
    }
    return options;
}

} // namespace edip
