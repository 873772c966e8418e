#include "canvas/pictures/PictureLines.h"

#include "canvas/pictures/IconSet.h"
#include "canvas/properties/Arguments.h"
#include "canvas/themes/Themes.h"
#include "edit/AssetLines.h"
#include "edit/Declarations.h"
#include "insight/Lookup.h"
#include "language/Directives.h"
#include "language/Parser.h"

namespace edip {
namespace {

/// One that every page has.
std::optional<int> pictureWithLine(const Scene &scene, const WantedPicture &wanted)
{
    for (const auto &[key, asset] : scene.build().assets) {
        if (key.kind == wanted.kind && key.page == 0
            && pictureLineOf(scene.lines(), key) == wanted.line)
            return key.number;
    }
    return std::nullopt;
}

/// `original`, if there is one, keeps its folder and options only for the line after it.
Result<Change> addPicture(const Scene &scene, const WantedPicture &wanted,
                          const std::optional<ObjectKey> &original, const PictureUse &use)
{
    const Result<int> number = freeObjectNumber(scene.build(), wanted.kind);
    if (!number)
        return number.failure();
    const QString name =
        FreeNames(scene.build()).take(wanted.name.isEmpty() ? "Picture" : wanted.name);
    const QString text = name + " = " + QString::number(*number) + '\n'
                         + directiveFor({wanted.kind}).keyword + ": " + name + ", "
                         + wanted.line.arguments();
    const SourceLocation *place =
        original ? &scene.design().sourceOf(*original).definition : nullptr;
    return andThen(withFiles(scene,
                             {{place ? TextEdit::insertAfter(place->file, place->line, text)
                                     : declare(scene.lines(), Section::Pictures, text)}},
                             wanted.files),
                   [use, number = *number](const Scene &now, const Objects &objects) {
                       return use(now, objects, number);
                   });
}

} // namespace

QString PictureLine::arguments() const
{
    return (files + (size.isEmpty() ? size : QStringList{size.join(',')}) + colours).join(", ");
}

QString PictureLine::icon() const
{
    const QString name = iconInArgument(files.value(0));
    return isKnownIcon(name) ? name : QString();
}

QString argumentFor(QString path)
{
    return '<' + path.replace('/', '\\') + '>';
}

bool PictureLine::operator==(const PictureLine &other) const
{
    return files == other.files && isSameName(arguments(), other.arguments());
}

std::optional<PictureLine> pictureLineOf(const SourceLines &lines, const ObjectKey &picture)
{
    const auto source = lines.build().sourceMap.find(picture);
    if (source == lines.build().sourceMap.end() || !lines.canInsertAt(source->second.definition))
        return std::nullopt;
    const QStringView text = lines.lineOf(source->second.definition);
    const std::vector<Expression> arguments = parseLine(text).arguments;
    PictureLine line;
    for (const Expression &argument : std::span(arguments).subspan(1)) {
        const bool isSize = picture.kind != ObjectKind::Instrument && line.size.size() < 2;
        QStringList &part = argument.kind == Expression::Kind::FileName ? line.files
                            : isSize                                    ? line.size
                                                                        : line.colours;
        part.append(text.sliced(argument.range.start, argument.range.length()).toString());
    }
    return line;
}

Result<Change> withPicture(const Scene &scene, const Objects &objects,
                           const Result<WantedPicture> &wanted, const PictureUse &use)
{
    if (!wanted)
        return wanted.failure();
    const std::optional<int> number = pictureWithLine(scene, *wanted);
    return number ? use(scene, objects, *number) : addPicture(scene, *wanted, std::nullopt, use);
}

std::optional<ShownPicture> pictureOf(const Scene &scene, const SceneObject &object)
{
    for (const auto &[id, parameter] : {std::pair(CommandId::DrawPicture, "picture"),
                                        {CommandId::DefineInstrument, "instrument"}}) {
        const Step *step = scene.stepWith(object, id);
        const int argument = step ? step->command().spec->indexOf(parameter) : 0;
        if (const auto key =
                step ? objectNamedBy(scene.build(), step->command(), argument, scene.page())
                     : std::nullopt)
            return ShownPicture{step, argument, *key};
    }
    return std::nullopt;
}

std::optional<PictureLine> pictureLineOf(const Scene &scene, const SceneObject &object)
{
    const std::optional<ShownPicture> shown = pictureOf(scene, object);
    return shown ? pictureLineOf(scene.lines(), shown->key) : std::nullopt;
}

Result<Change> changePicture(const Scene &scene, const SceneObject &object,
                             const WantedPicture &wanted)
{
    const std::optional<ShownPicture> shown = pictureOf(scene, object);
    const std::optional<PictureLine> old = pictureLineOf(scene, object);
    if (old == wanted.line)
        return Change{};
    const PictureUse use = [](const Scene &now, const Objects &selected,
                              int number) -> Result<Change> {
        const Step *drawing = now.stepWith(*selected.at(0), CommandId::DrawPicture);
        const Step &step = drawing ? *drawing : now.mainStep(*selected.at(0));
        return setArgument(now, *selected.at(0), step,
                           step.command().spec->indexOf(drawing ? "picture" : "instrument"),
                           number);
    };
    const bool isSameThing =
        old && (old->files == wanted.line.files || wanted.kind == ObjectKind::Instrument);
    if (!isSameThing || pictureWithLine(scene, wanted))
        return withPicture(scene, {&object}, wanted, use);
    if (scene.design().commandsNaming(shown->key).size() > 1)
        return addPicture(scene, wanted, shown->key, use);

    const SourceLocation &place = scene.design().sourceOf(shown->key).definition;
    const std::vector<Expression> arguments = scene.lines().statementAt(place).arguments;
    const TextEdit edit = replacing(
        place, {arguments.at(1).range.start, arguments.back().range.end}, wanted.line.arguments());
    return withFiles(scene, {{edit}}, wanted.files);
}

} // namespace edip
