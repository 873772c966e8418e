#include "compiler/text/ProjectShaping.h"

#include <algorithm>

namespace edip {
namespace {

/// Of a number's sample. The host draws the unit to the right of them in every language.
qsizetype digitsAtStart(const CodedText &sample)
{
    const auto isOfNumber = [](CodedCharacter each) {
        return QByteArrayView("0123456789+-.,:' ").contains(char(each.code));
    };
    return std::ranges::find_if_not(sample, isOfNumber) - sample.begin();
}

} // namespace

bool shapeProject(SourceMap &project, std::vector<DeclaredText> &declared, Shaper &shaper,
                  const std::set<int> &numberValues)
{
    std::map<int, SourceLocation> rightToLeft; // The first such text of each page.
    const auto note = [&](const CodedText &text, int page, const SourceLocation &place) {
        if (directionOf(text, TextDirection::RightToLeft) == TextDirection::RightToLeft)
            rightToLeft.try_emplace(page, place);
    };
    for (auto &[key, object] : project) {
        if (Shaper::concerns(object.text)) {
            object.shaped = shaper.shape(object.text, key.page);
            note(object.text, key.page, object.definition);
        }
        for (qsizetype i = 0; object.digest.hasMore && i < object.commands.size(); ++i) {
            if (!Shaper::concerns(object.commands.at(i).text))
                continue;
            CommandSource &source = object.commands[i];
            const CommandId id = source.command.id();
            source.shaped = id == CommandId::DrawReadOut
                                    && numberValues.contains(source.command.number("value"))
                                ? shaper.shape(source.text, key.page, digitsAtStart(source.text))
                                : shaper.shapeFor(id, source.text, key.page);
            source.command.data = codesOf(*source.shaped);
            note(source.text, key.page, source.location);
        }
    }
    for (DeclaredText &each : declared) {
        each.text = each.isShaped ? shaper.shape(each.text, each.page) : withoutSteering(each.text);
    }
    for (const auto &[page, place] : rightToLeft)
        declared.push_back(
            {{fillerOf(NarrowFiller, shaper.clusters), fillerOf(WideFiller, shaper.clusters)},
             place,
             page});
    return !rightToLeft.empty();
}

} // namespace edip
