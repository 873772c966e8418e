#include "canvas/properties/FieldOptions.h"

#include "device/CommandTable.h"
#include "formats/pictures/PictureFile.h"
#include "insight/AssetPicture.h"
#include "insight/Choices.h"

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
        options.push_back({QString::number(value), value, picture});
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
    if (scene.model().hasBuiltInShapes
        && (parameter.name == "frame" || parameter.name == "pattern"))
        return builtInOptions(scene, parameter);
    const bool isAsset = parameter.object && !isMacro(*parameter.object);
    if (!isAsset)
        return optionsInHelp(parameter);
    for (const Choice &choice : choicesFor(build, parameter)) {
        if (!parameter.allows(choice.value))
            continue;
        FieldOption option{choice.source(), choice.value};
        if (choice.object) {
            if (!build.image.findWithFallback({choice.object->kind, choice.value, scene.page()}))
                continue; // It would be invisible on this page.
            const QImage picture = assetPicture(build, *choice.object);
            const bool isFont = choice.object->kind == ObjectKind::Font;
            option.picture =
                isFont ? picture.copy(0, 0, std::min(picture.width(), 3 * picture.height()),
                                      picture.height())
                       : picture;
        }
        options.push_back(option);
    }
    const bool zeroMeansNone = parameter.object == ObjectKind::Font
                               || parameter.object == ObjectKind::Border
                               || parameter.object == ObjectKind::Pattern;
    if (zeroMeansNone && parameter.allows(0)
        && std::ranges::count(options, 0, &FieldOption::value) == 0)
        options.insert(options.begin(), {"0", 0});
    return options;
}

std::vector<FieldOption> variantOptions(const Model &model, CommandId id)
{
    using enum CommandId;
    const std::map<CommandId, QString> titles = {{DrawTextLeft, Tr::tr("Left")},
                                                 {DrawTextCentred, Tr::tr("Centre")},
                                                 {DrawTextRight, Tr::tr("Right")},
                                                 {DefineEditBoxLeft, Tr::tr("Left")},
                                                 {DefineEditBoxCentred, Tr::tr("Centre")},
                                                 {DefineEditBoxRight, Tr::tr("Right")},
                                                 {DefineBargraphRight, Tr::tr("To the right")},
                                                 {DefineBargraphLeft, Tr::tr("To the left")},
                                                 {DefineBargraphUp, Tr::tr("Upwards")},
                                                 {DefineBargraphDown, Tr::tr("Downwards")},
                                                 {DrawChart, Tr::tr("Scrolls")},
                                                 {DrawSweepChart, Tr::tr("Sweeps")}};
    std::vector<FieldOption> options;
    for (const CommandId variant : variantsOf(id)) {
        if (const CommandSpec *spec = CommandTable::of(model).find(variant))
            options.push_back(
                {titles.contains(variant) ? titles.at(variant) : spec->help, int(variant)});
    }
    return options;
}

} // namespace edip
