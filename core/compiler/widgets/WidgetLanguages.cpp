#include "compiler/widgets/WidgetLanguages.h"

#include "compiler/widgets/Words.h"
#include "language/KnownLanguages.h"

namespace edip {

PageLanguages languagesOf(const SourceMap &project, const Symbols &symbols,
                          const std::map<int, QString> &names)
{
    PageLanguages languages = {{0, nullptr}};
    for (const auto &[key, object] : project) {
        languages[key.page];
        for (const CommandSource &each :
             object.digest.hasMore ? object.commands : QList<CommandSource>()) {
            if (each.command.id() == CommandId::SelectPage && each.command.number(0) < MaxPages)
                languages[each.command.number(0)];
        }
    }
    for (const auto &[page, name] : names)
        languages[page] = name.isEmpty() ? nullptr : languageOfPage(name);

    for (const QString &name : symbols.numbers.names()) {
        const auto page = languages.find(symbols.numbers.valueOf(name).value_or(-1));
        if (page != languages.end() && !page->second)
            page->second = languageNamed(name);
    }

    // Without shaping, the widgets' words in such a language would be drawn wrongly.
    for (auto &[page, language] : languages) {
        if (language && symbols.textMode != TextMode::Shaped
            && isDrawnInCluster(language->ownName.toUcs4().value(0)))
            language = nullptr;
    }
    return languages;
}

std::vector<DeclaredText> textsOfWidgets(const SourceMap &project, const Symbols &symbols,
                                         const PageLanguages &languages)
{
    using enum CommandId;
    const SourceLocation *question = nullptr;
    const SourceLocation *keypad = nullptr;
    const SourceLocation *keyboard = nullptr;
    for (const auto &[key, object] : project) {
        for (qsizetype i = 0; object.digest.hasWidget && i < object.commands.size(); ++i) {
            const CommandSource &line = object.commands[i];
            const CommandId id = line.command.id();
            if (id == ConfirmKey)
                question = &line.location;
            if (id != DrawStepper && id != DrawEntry && id != EditValue)
                continue;
            const ValueKind kind = symbols.values[line.command.number("value")].format.kind;
            keypad = kind == ValueKind::Number ? &line.location : keypad;
            keyboard = kind == ValueKind::Text ? &line.location : keyboard;
        }
    }

    std::vector<DeclaredText> texts;
    for (const auto &[page, language] : languages) {
        const auto add = [&, page = page](const SourceLocation *line, const QString &text) {
            if (line && symbols.textMode != TextMode::Vendor)
                texts.push_back({encodeString(text, symbols.codeTables.value(symbols.codeTable),
                                              symbols.textMode),
                                 *line, page, true});
        };
        const WidgetWords words = wordsOf(language);
        add(question, words.yes + '|' + words.no);
        add(keypad, words.tooLow + '|' + words.tooHigh);
        for (const QStringList &layout : keyboardOf(language))
            add(keyboard, layout.join(""));
    }
    return texts;
}

} // namespace edip
