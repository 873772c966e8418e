#include "compiler/Compilation.h"

#include "compiler/evaluation/CommandAssembler.h"
#include "compiler/evaluation/ValueLines.h"
#include "compiler/report/Suggestion.h"
#include "compiler/sources/EncodingCheck.h"
#include "compiler/sources/RememberedFiles.h"
#include "compiler/sources/StockLibrary.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/Characters.h"
#include "formats/TextFile.h"

#include <QDir>
#include <QRegularExpression>

namespace edip {
namespace {

constexpr std::size_t MaxIncludeDepth = 32;
constexpr std::size_t MaxLines = 1000000;

bool startsMacro(const DirectiveSpec *spec)
{
    return spec && spec->isHeading();
}

ObjectKey keyOf(const Directive &directive)
{
    ObjectKey key = directive.spec->object.value();
    if (key.kind != ObjectKind::SystemMacro)
        key.number = directive.number(0);
    key.page = directive.page;
    return key;
}

/// None unless the line gives just those two colours.
std::optional<Blend> blendOf(const Directive &directive)
{
    std::vector<QRgb> colours;
    for (std::size_t i = 0; i < directive.spec->parameters.size(); ++i) {
        if (directive.spec->parameters[i].kind == ArgumentKind::Colour && directive.arguments[i])
            colours.push_back(directive.number(i));
    }
    return colours.size() == 2 ? std::optional(Blend{colours[0], colours[1]}) : std::nullopt;
}

QString missingModelMessage()
{
    return Tr::tr("expected the display's name first, as in: %1").arg("eDIP240-7 \"title\"");
}

} // namespace

CompileResult compile(const QString &mainFile, const FileSystem &files,
                      const CompileOptions &options)
{
    CompileOptions own = options;
    own.cache = own.cache ? own.cache : std::make_shared<AssetCache>();
    own.parseCache = own.parseCache ? own.parseCache : std::make_shared<ParseCache>();

    const RememberedFiles remembered(files);

    const QString path = QDir::fromNativeSeparators(mainFile);
    Compilation first(path, remembered, own, {});
    if (std::optional<CompileResult> result = first.run())
        return std::move(*result);

    own.keepsIndex = false;
    Premises premises = Compilation(path, remembered, own, first.premises()).findPremises();
    own.keepsIndex = options.keepsIndex;
    return Compilation(path, remembered, own, std::move(premises)).run().value();
}

Compilation::Compilation(const QString &mainFile, const FileSystem &files,
                         const CompileOptions &options, Premises premises, Wishes *wishes)
    : m_mainFile(mainFile)
    , m_files(files)
    , m_options(options)
    , m_premises(std::move(premises))
    , m_wishes(wishes)
    , m_result{.symbols = options.predefined, .incremental = options.incremental}
    , m_reporter(options.warnings)
    , m_sources(files, mainFile, m_reporter, options.parseCache)
    , m_builder(m_reporter)
    , m_linesLeft(MaxLines)
{
    m_result.symbols.textMode = m_premises.textMode;
    m_result.symbols.values.clear();
    m_result.symbols.codes = {};
    if (options.keepsIndex && !wishes) {
        m_reporter.setIndex(&m_result.index);
        m_passages.emplace(m_result.symbols, m_result.index, m_reporter, m_builder,
                           options.incremental.passages);
    }

    // Constants and includes may come before the model's name.
    m_evaluator.emplace(modelFor(ModelId::Edip240), m_result.symbols, m_definitions, m_reporter);
}

std::optional<CompileResult> Compilation::run()
{
    for (const auto &[name, location, number] : m_premises.newScreens) {
        m_result.symbols.numbers.define({name, number});
        if (m_passages)
            m_result.index.add({SourceNote::Kind::Definition, location, name, number});
    }
    m_reporter.enterFile(m_mainFile);
    if (const Result<SharedSource> source = m_sources.parse(m_mainFile))
        compileFile(m_mainFile, *source, 1);
    else
        m_reporter.abort({}, source.message());
    if (m_mustStartOver || m_wishes || m_seeksPremises)
        return std::nullopt;

    m_reporter.setLine(m_result.modelLocation.file == m_mainFile ? m_result.modelLocation.line : 1);
    if (m_result.model)
        finishImage();
    else
        m_reporter.error({}, missingModelMessage());

    m_result.incremental.passages = m_passages ? m_passages->record() : nullptr;
    m_result.diagnostics = m_reporter.takeDiagnostics();
    m_result.sourceFiles = m_sources.sourcePaths();
    m_result.namedFiles = m_sources.namedPaths();
    m_result.sourceTexts = m_sources.texts();
    return std::move(m_result);
}

Premises Compilation::findPremises()
{
    m_seeksPremises = true;
    m_reporter.dropDiagnostics();
    m_premises.areKnown = true;
    m_result.symbols.textMode = TextMode::Unicode; // Any text is good in this one.
    run();
    const SourceMap objects = m_builder.takeSourceMap();
    int number = 0;
    for (Premises::NewScreen &screen : m_premises.newScreens) {
        while (isOnAnyPage(objects, ObjectKind::Macro, ++number))
            continue;
        screen.number = number;
    }
    return m_premises;
}

/// Pictures do not depend on the text mode.
void Compilation::sendScout() const
{
    Wishes wishes;
    Compilation scout(m_mainFile, m_files, m_options,
                      {true, std::max(m_premises.textMode, TextMode::Unicode), m_premises.isPanel,
                       m_premises.newScreens, m_premises.parts},
                      &wishes);
    scout.run();
    wishes.fulfil(m_files, *m_options.cache);
}

void Compilation::compileSource(const QString &path, const SharedSource &source)
{
    m_sources.enter(path);
    const std::vector<const Statement *> &lines = source->lines;
    std::optional<PartDefinition> part; // That the next line is in, or follows.
    for (std::size_t next = 0; next < lines.size() && !m_reporter.isAborted();) {
        const auto evaluate = [&](std::size_t count) {
            for (std::size_t i = next; i < next + count && !m_reporter.isAborted(); ++i) {
                m_reporter.setLine(static_cast<int>(i) + 1);
                compileStatement(*lines[i]);
            }
        };
        m_reporter.setLine(static_cast<int>(next) + 1);
        if (m_linesLeft == 0) {
            m_reporter.abort({}, Tr::tr("the includes add up to more than %1 lines").arg(MaxLines));
            break;
        }
        if (std::optional<PartDefinition> read = readPart(path, source, int(next) + 1))
            part = std::move(read);
        if (part && part->owns(int(next) + 1)) {
            ++next;
            --m_linesLeft;
            continue;
        }
        const auto rest =
            std::span(lines).subspan(next, std::min(lines.size() - next, m_linesLeft));
        std::size_t count =
            m_passages ? m_passages->compile(m_evaluator->model(), source, rest, std::ref(evaluate))
                       : 0;

        // An include counts its own lines, so this one is counted first.
        m_linesLeft -= std::max<std::size_t>(count, 1);
        if (count == 0) {
            count = 1;
            evaluate(count);
        }
        next += count;
    }
    m_sources.leave();
}

/// None unless the line is a `Part:` that can be placed.
std::optional<PartDefinition> Compilation::readPart(const QString &path, const SharedSource &source,
                                                    int line)
{
    const Statement &heading = *source->lines[line - 1];
    if (heading.kind != Statement::Kind::Directive || heading.error || !m_result.model
        || heading.name.compare(u"Part", Qt::CaseInsensitive) != 0 || needsPremises()
        || !checkPartHeading(heading, m_reporter))
        return std::nullopt;
    m_builder.endMacro();
    PartDefinition part = PartDefinition::read(*m_result.model, path, source, line);
    const PartDefinition &first =
        m_premises.parts.try_emplace(part.name().toUpper(), part).first->second;
    if (first.file != path || first.body.heading != line)
        m_reporter.error(heading.arguments.front().range,
                         Tr::tr("there is a part '%1' already").arg(part.name()));
    if (part.strayHeading)
        m_reporter.error(heading.arguments.front().range,
                         Tr::tr("the touch macro in line %1 uses this part's parameters, but one "
                                "for none of its keys stands between them; move or delete that")
                             .arg(*part.strayHeading));
    switchOffWarnings(heading);
    return part;
}

void Compilation::compileFile(const QString &path, const SharedSource &source, int times)
{
    for (int i = 0; i < times && !m_reporter.isAborted(); ++i)
        compileSource(path, source);
    if (!m_checkedFiles.contains(path) && !m_reporter.isAborted()) {
        m_checkedFiles.insert(path);
        checkEncoding(source->text, m_reporter);
    }
}

void Compilation::compileStatement(const Statement &statement)
{
    if (statement.error) {
        recoverFrom(statement);
        return;
    }
    switchOffWarnings(statement);
    switch (statement.kind) {
    case Statement::Kind::Empty: break;
    case Statement::Kind::Model: chooseModel(statement); break;
    case Statement::Kind::Directive: compileDirective(statement); break;
    case Statement::Kind::Calculation: m_evaluator->number(statement.arguments.front()); break;
    case Statement::Kind::CodeMapping: m_evaluator->defineCodes(statement); break;
    case Statement::Kind::StringDefinition: {
        const std::optional<CodedText> text = m_evaluator->text(statement.arguments);
        m_result.symbols.strings.define({statement.name, text});
        m_reporter.index(SourceNote::Kind::Definition, statement.nameRange, statement.name, 0,
                         text.value_or(CodedText()));
        break;
    }
    case Statement::Kind::Command: compileCommand(statement); break;
    }
}

void Compilation::compileCommand(const Statement &statement)
{
    if (m_wishes || m_seeksPremises)
        return;
    if (const std::optional<CommandRef> next = m_builder.nextCommand();
        statement.kind == Statement::Kind::Directive && next
        && m_options.sketchedMacros.contains(next->macro))
        return;
    if (statement.kind == Statement::Kind::Directive
        && statement.name.compare(u"Place", Qt::CaseInsensitive) == 0) {
        if (!m_placer)
            m_reporter.abort(statement.nameRange, missingModelMessage());
        else if (!needsPremises())
            m_placer->place(statement);
        return;
    }
    if (statement.page)
        m_reporter.error(statement.page->range, Tr::tr("expected ','"));
    if (std::optional<AssembledCommand> command = assembleCommand(*m_evaluator, statement))
        m_builder.addCommand(std::move(*command), statement);
}

/// Does enough of a broken line that it causes no errors in others.
void Compilation::recoverFrom(const Statement &statement)
{
    m_reporter.error(statement.error->range, statement.error->message);
    if (statement.kind == Statement::Kind::Model)
        chooseModel(statement);
    else if (statement.kind == Statement::Kind::Calculation)
        m_result.symbols.numbers.define({statement.name, std::nullopt});
    else if (statement.kind == Statement::Kind::StringDefinition)
        m_result.symbols.strings.define({statement.name, std::nullopt});
    else if (const DirectiveSpec *spec = findDirective(statement.name, m_evaluator->model()).spec;
             startsMacro(spec))
        m_builder.startMacro(std::nullopt, statement.range);
    else if (spec && spec->id == DirectiveId::Value)
        defineBrokenValue(m_result.symbols, statement);
}

void Compilation::chooseModel(const Statement &statement)
{
    const Model *model = findModel(statement.name);
    if (!model) {
        m_reporter.abort(statement.nameRange, unknownModelMessage(statement.name));
        return;
    }
    if (m_result.model) {
        m_reporter.error(statement.nameRange,
                         Tr::tr("the project is for the %1 already").arg(m_result.model->name));
        return;
    }
    if (!m_options.libraryFolder.isEmpty())
        m_sources.addLibrary(QDir::fromNativeSeparators(m_options.libraryFolder), *model);
    m_sources.addLibrary(stockLibraryFolder(), *model);
    QStringList rescueFolders =
        m_options.rescued.contains(model->id) ? m_options.rescued.at(model->id) : QStringList();
    if (!m_options.libraryFolder.isEmpty() && m_sources.hasFilesIn(m_options.libraryFolder))
        rescueFolders.prepend(QDir::fromNativeSeparators(m_options.libraryFolder));
    m_assets.emplace(ImportContext{*model, m_sources, m_reporter, m_options.cache, m_options.fonts,
                                   m_result.symbols.textMode, rescueFolders,
                                   m_premises.isPanel ? DigitWidths::Equal : DigitWidths::Own},
                     m_wishes ? LookAhead{.wishes = m_wishes}
                              : LookAhead{.sendScout = [this] { sendScout(); }});

    m_result.model = model;
    m_result.modelLocation = m_reporter.locate(statement.nameRange);
    m_evaluator.emplace(*model, m_result.symbols, m_definitions, m_reporter);
    m_placer.emplace(m_premises.parts, *m_evaluator, m_builder,
                     std::bind_front(&Compilation::compileStatement, this));
    const auto adding = [&place = m_result.modelLocation](const QString &line) {
        return Remedy{Tr::tr("Add '%1'").arg(line),
                      {TextEdit::insertAfter(place.file, place.line, line)}};
    };
    m_definitions.unicodeRemedy = adding("Unicode: 1");
    m_definitions.shapingRemedy = adding("Shaping: 1");
    if (m_result.symbols.textMode != TextMode::Vendor)
        m_definitions.samplers[{ObjectKind::Font}] = std::bind_front(
            &Repertoire::sample, Repertoire::ofRom(*model), m_result.symbols.textMode);
    setTitle(statement);
}

/// No font draws the title, so it stays in Windows-1252.
void Compilation::setTitle(const Statement &statement)
{
    QByteArray title;
    std::u32string lost;
    for (const CodedCharacter &each :
         m_evaluator->text(statement.arguments).value_or(CodedText())) {
        const std::optional<char> code =
            each.isOpen() ? toWindows1252(textOf(each.character).front()) : char(each.code);
        title += code.value_or('?');
        if (!code)
            lost += each.character;
    }
    if (!lost.empty()) {
        m_reporter.warn(Warning::MissingGlyph, statement.range,
                        Tr::tr("a title is stored in Windows-1252, so '?' takes the place of %1")
                            .arg(describeCharacters(lost)));
    }
    if (std::ranges::any_of(title, [](char c) { return c >= 0 && c < ' ' && c != '\t'; }))
        m_reporter.error(statement.range, Tr::tr("the title must not hold control characters"));
    m_builder.setTitle(title);
}

void Compilation::compileDirective(const Statement &statement)
{
    // `Screen:` is a heading too.
    if (const CommandSpec *own =
            CommandTable::of(m_evaluator->model()).findStatement(statement.name);
        own && own->id != CommandId::BeginScreen) {
        compileCommand(statement);
        return;
    }
    const DirectiveMatch match = findDirective(statement.name, m_evaluator->model());
    if (match.spec && match.spec->needsModel() && !m_result.model) {
        m_reporter.abort(statement.nameRange, missingModelMessage());
        return;
    }
    const DirectiveSpec *spec = resolveKeyword(*m_evaluator, statement, match);
    if (spec && ((spec->needsModel() && !m_result.model) || !notePremise(statement, *spec)))
        return;
    if (spec && spec->id == DirectiveId::Part) { // Whose line has an error.
        m_builder.startMacro(std::nullopt, statement.range);
        return;
    }
    if (spec && spec->id == DirectiveId::Value) {
        compileValue(statement, *spec);
        return;
    }
    if (const auto directive =
            spec ? bindDirective(*m_evaluator, statement, *spec) : std::nullopt) {
        notePageName(statement, *directive);
        applyDirective(*directive);
    } else if (startsMacro(spec)) {
        m_builder.startMacro(std::nullopt, statement.range);
    }
}

/// For a line that changes the premises. Unless they are known, it ends this run.
bool Compilation::needsPremises()
{
    m_mustStartOver = !m_premises.areKnown;
    if (m_mustStartOver)
        m_reporter.abort({}, {});
    return m_mustStartOver;
}

/// Returns whether the line is to be carried out.
bool Compilation::notePremise(const Statement &statement, const DirectiveSpec &spec)
{
    if (spec.id != DirectiveId::Screen && spec.id != DirectiveId::Value)
        return !m_seeksPremises
               || (spec.id != DirectiveId::Asset && spec.id != DirectiveId::WinFont);
    m_premises.isPanel = true;
    if (needsPremises())
        return false;
    const Expression *name = statement.arguments.empty() ? nullptr : &statement.arguments.front();
    ConstantTable<int> &constants = m_result.symbols.numbers;
    if (m_seeksPremises && spec.id == DirectiveId::Screen && name
        && name->kind == Expression::Kind::Constant && !constants.find(name->text)) {
        m_premises.newScreens.push_back({name->text, m_reporter.locate(name->range)});
        constants.define({name->text, std::nullopt});
    }
    return true;
}

void Compilation::compileValue(const Statement &statement, const DirectiveSpec &spec)
{
    const std::optional<Directive> directive = bindDirective(*m_evaluator, statement, spec);
    if (!directive || !defineValue(*m_evaluator, m_result.symbols, statement, *directive)) {
        defineBrokenValue(m_result.symbols, statement);
        return;
    }
    notePageName(statement, *directive);
    const DirectiveArgument &sample = directive->argument(1);
    m_declaredTexts.push_back(
        {sample.coded, m_reporter.locate(sample.range), directive->page, true});
}

void Compilation::notePageName(const Statement &statement, const Directive &directive)
{
    QString &name = m_pageNames[directive.page];
    if (name.isEmpty() && statement.page && statement.page->kind == Expression::Kind::Constant)
        name = statement.page->text;
}

void Compilation::applyDirective(const Directive &directive)
{
    TransferHints &transfer = m_result.transfer;
    switch (directive.spec->id) {
    case DirectiveId::Simulation: break;
    case DirectiveId::Destination:
        m_result.uploadPath = joinPath(folderOf(m_mainFile), directive.text(0));
        break;
    case DirectiveId::Include: include(directive); break;
    case DirectiveId::Path: m_sources.setPath(directive.text(0)); break;
    case DirectiveId::CodeTable: m_result.symbols.codeTable = directive.number(0); break;
    case DirectiveId::Unicode:
    case DirectiveId::Shaping:
        if (directive.number(0) == 0)
            break;
        m_premises.textMode = std::max(
            m_premises.textMode,
            directive.spec->id == DirectiveId::Shaping ? TextMode::Shaped : TextMode::Unicode);
        needsPremises();
        break;
    case DirectiveId::Characters:
        m_declaredTexts.push_back({directive.argument(0).coded,
                                   m_reporter.locate(directive.argument(0).range), directive.page});
        break;
    case DirectiveId::AutoScan: transfer.scansBaud = directive.number(0) != 0; break;
    case DirectiveId::ComPort:
        transfer.comPort = directive.keyword.sliced(3).toInt();
        transfer.baud = directive.number(0);
        break;
    case DirectiveId::Usb:
        transfer.usbDevice = directive.arguments[1] ? directive.text(1) : QString();
        if (directive.arguments[0])
            transfer.baud = directive.number(0);
        break;
    case DirectiveId::BusAddress: transfer.busAddress = directive.number(0); break;
    case DirectiveId::Verify: transfer.verifies = true; break;
    case DirectiveId::Asset:
    case DirectiveId::WinFont: addAsset(directive); break;
    case DirectiveId::String:
        m_definitions.strings[keyOf(directive)] = directive.argument(1).coded;
        m_builder.addString(keyOf(directive), directive.argument(1).coded, directive.range);
        break;
    case DirectiveId::ExportMacro: setExportSettings(directive); break;
    case DirectiveId::Macro:
    case DirectiveId::SystemMacro: m_builder.startMacro(keyOf(directive), directive.range); break;
    case DirectiveId::Screen:
        m_builder.startMacro(keyOf(directive), directive.range);
        m_builder.addCommand({{&CommandTable::of(*m_result.model).at(CommandId::BeginScreen)}},
                             {.range = directive.range});
        break;
    default: m_assets->setOption(directive); break;
    }
}

void Compilation::include(const Directive &directive)
{
    const DirectiveArgument &name = directive.argument(0);
    const std::optional<QString> path = m_sources.locate(name.text, name.range);
    if (!path)
        return;
    const std::vector<SourceLocation> &open = m_reporter.openFiles();
    if (std::ranges::find(open, *path, &SourceLocation::file) != open.end()) {
        m_reporter.error(name.range,
                         Tr::tr("'%1' includes itself, directly or through others").arg(name.text));
        return;
    }
    if (open.size() > MaxIncludeDepth) {
        m_reporter.abort(name.range,
                         Tr::tr("includes nest more than %1 deep").arg(MaxIncludeDepth));
        return;
    }
    const auto source = m_sources.parse(*path);
    if (!source) {
        m_reporter.error(name.range, name.text + ": " + source.message());
        return;
    }

    m_reporter.enterFile(*path, name.range);
    compileFile(*path, *source, directive.arguments[1] ? directive.number(1) : 1);
    m_reporter.leaveFile();
}

void Compilation::addAsset(const Directive &directive)
{
    const ObjectKey key = keyOf(directive);
    const SharedAsset asset = m_assets->import(directive, key);
    defineImages(key, asset);
    if (!asset)
        return;
    m_builder.addObject({key, asset->stored}, directive.range);
    m_definitions.blends.erase(key);
    if (const std::optional<Blend> blend = blendOf(directive))
        m_definitions.blends[key] = *blend;
    if (key.kind != ObjectKind::Font)
        return;
    m_definitions.samplers[key] = nullptr;
    if (const DefinedFont &font = m_assets->fonts().defined().at(key); font.isFitted)
        m_definitions.samplers[key] =
            std::bind_front(&Repertoire::sample, font.repertoire, m_result.symbols.textMode);
}

void Compilation::defineImages(const ObjectKey &key, const SharedAsset &asset)
{
    m_result.assets[key] = asset;
    m_definitions.images[key] = {asset, asset ? &asset->images : nullptr};
}

void Compilation::setExportSettings(const Directive &directive)
{
    static const QRegularExpression typeName(R"(^[A-Za-z_][\w ().",]*$)");
    ExportSettings settings{(directive.number(0) & 1) != 0, (directive.number(0) & 2) != 0};
    if (directive.arguments[1] && typeName.match(directive.text(1)).hasMatch())
        settings.elementType = directive.text(1);
    else if (directive.arguments[1])
        m_reporter.error(directive.argument(1).range, Tr::tr("expected the name of a C type"));
    if (directive.arguments[2])
        settings.fileName = directive.text(2);
    m_builder.setExportSettings(settings);
}

/// `; nowarn: name` after a statement is about that line, and alone about the project from there
/// on.
void Compilation::switchOffWarnings(const Statement &statement)
{
    for (const QString &name : statement.annotation.silencedWarnings) {
        const Result<Warning> warning = findWarning(name);
        if (!warning)
            m_reporter.error(statement.range, warning.message());
        else if (statement.kind == Statement::Kind::Empty)
            m_reporter.disable(*warning);
        else
            m_reporter.disableInThisLine(*warning);
    }
}

} // namespace edip
