#pragma once

#include "compiler/report/Diagnostic.h"
#include "compiler/report/SourceMap.h"
#include "compiler/text/TextSample.h"
#include "device/ObjectKind.h"
#include "language/CodedText.h"

#include <QRgb>

#include <functional>
#include <map>
#include <memory>

namespace edip {

/// Page 0 stands in for what a page lacks. Null if neither has it.
template <typename Value>
const Value *findOnPage(const std::map<ObjectKey, Value> &objects, const ObjectKey &key)
{
    auto found = objects.find(key);
    if (found == objects.end() && key.page != 0)
        found = objects.find({key.kind, key.number});
    return found == objects.end() ? nullptr : &found->second;
}

/// The two colours that the pixels of a smooth font or an icon are mixed from.
struct Blend {
    QRgb ink = 0;
    QRgb background = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 of the comparison.
    auto operator<=>(const Blend &) const = default;
};

/// What is defined so far, for functions and checks to measure.
struct Definitions {
    /// Null for an asset that failed to load.
    std::map<ObjectKey, std::shared_ptr<const ImageSet>> images;
    std::map<ObjectKey, CodedText> strings;
    std::map<ObjectKey, Blend> blends;

    /// For each font; empty unless its glyphs get their codes after the last line.
    std::map<ObjectKey, std::function<TextSample(const CodedText &)>> samplers;

    // They add `Unicode: 1` and `Shaping: 1`. None until the model is named.
    std::optional<Remedy> unicodeRemedy;
    std::optional<Remedy> shapingRemedy;

    /// Null if there is none, or it failed to load.
    const ImageSet *findImages(const ObjectKey &key) const
    {
        const auto *found = findOnPage(images, key);
        return found ? found->get() : nullptr;
    }
};

/// As expandStrings() does with bytes. `find` gives a string by its number, or null.
template <typename Find>
CodedText withStrings(const CodedText &text, int stringCode, Find find)
{
    const auto start = std::ranges::find_if(
        text, [stringCode](CodedCharacter each) { return each.code == stringCode; });
    if (stringCode == 0 || start == text.end())
        return text;
    CodedText expanded(text.begin(), start);
    for (auto number = start + 1; number != text.end(); ++number) {
        const CodedText *string = find(int(number->code));
        for (const CodedCharacter &each : string ? *string : CodedText()) {
            if (each.code == 0 && !each.isOpen())
                break;
            expanded.append(each);
        }
    }
    return expanded;
}

/// A command's text with the strings that it names on a page, before any shaping.
inline CodedText writtenText(const SourceMap &project, const CommandSource &source, int stringCode,
                             int page)
{
    return withStrings(source.text, stringCode, [&](int number) {
        const ObjectSource *string = findOnPage(project, {ObjectKind::String, number, page});
        return string ? &string->text : nullptr;
    });
}

} // namespace edip
