// The part of Compilation that comes after the last line.

#include "compiler/Compilation.h"
#include "compiler/checks/CheckMemory.h"
#include "compiler/panel/PanelSurvey.h"
#include "compiler/parts/OwnNumbers.h"
#include "compiler/text/ProjectShaping.h"
#include "compiler/widgets/Lowering.h"
#include "device/Tr.h"
#include "language/KnownLanguages.h"

#include <QFileInfo>

namespace edip {

namespace {

bool hasStatements(const SourceMap &map)
{
    return std::ranges::any_of(map,
                               [](const auto &each) { return each.second.digest.hasStatement; });
}

} // namespace

MeasuredLayout Compilation::measuredLayout() const
{
    const auto layout = m_options.measured.find(m_result.model->id);
    return layout == m_options.measured.end() ? MeasuredLayout() : layout->second;
}

Shaper Compilation::shapeTexts(std::vector<DeclaredText> &declared)
{
    const Symbols &symbols = m_result.symbols;
    Shaper shaper{.stringCodes = stringCodesOf(m_result.sourceMap)};
    for (const auto &[page, language] : languagesOf(m_result.sourceMap, symbols, m_pageNames)) {
        if (language && language->isRightToLeft())
            shaper.rightToLeftPages.insert(page);
    }
    std::set<int> numberValues;
    for (int value = 0; value < symbols.values.size(); ++value) {
        if (symbols.values[value].format.kind == ValueKind::Number)
            numberValues.insert(value);
    }
    m_hasRightToLeft = shapeProject(m_result.sourceMap, declared, shaper, numberValues);
    return shaper;
}

/// Gives the characters their codes, and the fonts the glyphs for those.
void Compilation::settleCharacters(const std::vector<DeclaredText> &ofWidgets)
{
    Symbols &symbols = m_result.symbols;
    GivenCodes given{symbols.namedCodes(), symbols.pinnedCodes};
    for (const QString &name :
         symbols.textMode != TextMode::Vendor ? symbols.strings.names() : QStringList())
        given.constants.push_back(symbols.strings.find(name)->value.value_or(CodedText()));
    std::vector<DeclaredText> declared = m_assets->fonts().namedCharacters();
    declared.insert(declared.begin(), m_declaredTexts.begin(), m_declaredTexts.end());
    declared.insert(declared.end(), ofWidgets.begin(), ofWidgets.end());
    if (symbols.textMode == TextMode::Shaped)
        given.shaper = shapeTexts(declared);

    const CodeChoice choice =
        chooseCodes(surveyTexts(m_result.sourceMap, declared), given, m_reporter);
    std::copy_n(declared.begin(), m_declaredTexts.size(), m_declaredTexts.begin());
    symbols.codes = choice.codes;
    for (const FittedFont &font : m_assets->fitFonts(choice)) {
        defineImages(font.key, font.asset);
        m_result.sourceMap.try_emplace(font.key, m_result.sourceMap.at(font.definedAs));
    }
    m_result.fonts = m_assets->fonts().defined();
}

/// There are languages only if there are widgets.
void Compilation::makePanel(const PageLanguages &languages)
{
    const PanelSource source{*m_result.model,   m_result.sourceMap, m_result.image,
                             m_result.symbols,  m_definitions,      m_reporter,
                             m_premises.isPanel};
    DrawingKit kit(source);
    std::optional<WidgetKit> widgets;
    std::optional<LoweredWidgets> lowered;
    if (!languages.empty())
        lowered.emplace(widgets.emplace(kit, m_definitions, languages, m_options.firmware));
    if (m_reporter.hasFaults())
        return;

    Panel panel = surveyPanel(kit, widgets ? widgets->widgets : Widgets());
    if (!m_reporter.hasFaults())
        expandStatements(kit, panel, m_sources.texts());
    if (m_premises.isPanel)
        m_result.panel = std::move(panel);
}

void Compilation::collect()
{
    m_placer.value().finish();
    m_result.sourceMap = m_builder.takeSourceMap();
    if (!m_reporter.hasFaults())
        giveOwnNumbers(m_placer.value().placed(), m_result.sourceMap, m_reporter);
    const bool hasWidgets = std::ranges::any_of(
        m_result.sourceMap, [](const auto &each) { return each.second.digest.hasWidget; });
    const PageLanguages languages =
        hasWidgets ? languagesOf(m_result.sourceMap, m_result.symbols, m_pageNames)
                   : PageLanguages();
    settleCharacters(textsOfWidgets(m_result.sourceMap, m_result.symbols, languages));
    ImportRecord imports = m_assets->takeRecord();
    m_result.imports = std::move(imports.log);
    m_result.standIns = std::move(imports.standIns);
    m_result.exports = std::move(imports.exports);

    m_result.image = m_builder.finish(m_result.sourceMap, m_result.assets);
    if ((m_premises.isPanel || m_hasRightToLeft || hasStatements(m_result.sourceMap))
        && !m_reporter.hasFaults())
        makePanel(languages);
    std::ranges::move(m_builder.exportedMacros(m_result.image, folderOf(m_mainFile)),
                      std::back_inserter(m_result.exports));
}

/// After an error the checks would mostly report its consequences.
void Compilation::check()
{
    if (m_reporter.hasFaults() || !m_options.sketchedMacros.empty())
        return;
    const CheckedProject project{*m_result.model,
                                 m_result.image,
                                 m_result.sourceMap,
                                 m_definitions,
                                 m_result.assets,
                                 m_result.fonts,
                                 m_result.symbols.textMode,
                                 m_result.symbols.codeTables,
                                 m_result.symbols.codes.shaper.clusters,
                                 m_declaredTexts,
                                 m_options.firmware,
                                 m_reporter};
    CheckMemory memory(project, m_options.incremental.checks);
    checkCommands(project, memory);
    checkTexts(project, memory);
    checkRuns(project, memory);
    checkLeftRunning(project);
    checkRoles(project, m_result.symbols.numbers);
    checkFirmware(project, memory);
    m_result.incremental.checks = memory.record();
    m_result.layoutBasis = checkLayout(project, measuredLayout());
}

void Compilation::finishImage()
{
    const Model &model = *m_result.model;
    collect();
    if (m_result.uploadPath.isEmpty()) {
        m_result.uploadPath =
            joinPath(folderOf(m_mainFile),
                     QFileInfo(m_mainFile).completeBaseName() + '.' + uploadSuffix(model));
    }

    const FlashLayout layout = measuredLayout().layout;
    check();
    const Result<FlashMemory> memory = layOutImage(model, m_result.image, layout);
    if (!memory) {
        m_reporter.error(m_result.modelLocation.range, memory.message());
    } else if (storageNeeded(model, *memory) > model.storageBytes) {
        m_reporter.warn(
            Warning::ExtendedStorage, m_result.modelLocation.range,
            Tr::tr(
                "the project needs %1 bytes, so it fits only a display with more than the usual %2")
                .arg(storageNeeded(model, *memory))
                .arg(model.storageBytes));
    }
    if (!m_reporter.hasErrors())
        m_result.upload = Upload{&model, m_result.image.title(), *memory, {}, layout};
}

} // namespace edip
