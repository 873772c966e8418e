#include "cli/Arguments.h"

#include "compiler/SingleLine.h"
#include "compiler/report/Suggestion.h"
#include "device/Tr.h"
#include "session/settings/UserSettings.h"

#include <QFileInfo>

namespace edip::cli {
namespace {

constexpr Range BaudRange{50, 4000000};

QString spelling(const QString &name)
{
    return (name.size() == 1 ? "-" : "--") + name;
}

} // namespace

Arguments::Arguments(QString usage, QStringList words)
    : m_usage(std::move(usage))
    , m_words(std::move(words))
{
    addOption({"h", "help"}, Tr::tr("Show this help."));
}

void Arguments::addOption(const QStringList &names, const QString &help, const QString &valueName)
{
    m_parser.addOption({names, help, valueName});
    QStringList spellings;
    for (const QString &name : names)
        spellings.append(spelling(name));
    m_optionHelp.append("  " + (spellings.join(", ") + ' ' + valueName).leftJustified(24) + help);
}

void Arguments::addCompileOptions()
{
    addOption({"library"}, Tr::tr("Also look for files in this copy of the vendor's library."),
              "DIR");
    addOption({"D"}, Tr::tr("Define a constant before the first line."), "NAME=VALUE");
    addOption({"W"}, Tr::tr("Switch a warning off, as in -Wno-off-screen."), "no-NAME");
    addOption({"strict"}, Tr::tr("Treat warnings as errors."));
    addOption({"firmware"}, Tr::tr("The display's firmware; later commands get a warning."), "X.Y");
}

void Arguments::addModelOption()
{
    addOption({"model"}, Tr::tr("One of %1.").arg(modelNames(AllModels)), "M");
}

void Arguments::addConnectionOptions()
{
    addOption({"port"}, Tr::tr("The display's port; 'edip ports' lists them."), "DEVICE");
    addOption({"baud"}, Tr::tr("Its speed; searched for unless given."), "N");
    addOption({"address"}, Tr::tr("The display's RS-485 address."), "N");
}

void Arguments::parse(InputUse input)
{
    if (!m_parser.parse(m_words))
        reject(m_parser.errorText());
    const QStringList given = m_parser.positionalArguments();
    const int allowed = input == InputUse::None ? 0 : 1;
    if (given.size() > allowed)
        reject(Tr::tr("unexpected argument '%1'").arg(given[allowed]));
    if (given.isEmpty() && input == InputUse::Required)
        reject(Tr::tr("the input file is missing"));
}

QString Arguments::requiredValue(const QString &name)
{
    if (value(name).isEmpty())
        reject(Tr::tr("%1 is missing").arg(spelling(name)));
    return value(name);
}

std::optional<int> Arguments::number(const QString &name, Range range)
{
    if (!has(name))
        return std::nullopt;
    bool isNumber = false;
    const int result = value(name).toInt(&isNumber);
    if (!isNumber || !range.contains(result))
        reject(Tr::tr("%1 takes a number from %2 to %3")
                   .arg(spelling(name))
                   .arg(range.minimum)
                   .arg(range.maximum));
    return result;
}

CompileOptions Arguments::compileOptions()
{
    CompileOptions options{.libraryFolder = value("library"),
                           .warnings = {has("strict")},
                           .measured = loadCalibrations(*openUserSettings()),
                           .rescued = loadRescueFolders(*openUserSettings())};
    if (const std::optional<FirmwareVersion> firmware = parseFirmwareVersion(value("firmware")))
        options.firmware = *firmware;
    else if (has("firmware"))
        reject(Tr::tr("--firmware takes a version such as 1.4"));
    for (const QString &word : m_parser.values("W")) {
        const Result<Warning> warning = word.startsWith("no-")
                                            ? findWarning(word.sliced(3))
                                            : Failure{Tr::tr("expected -Wno-NAME")};
        if (warning)
            options.warnings.disabled.insert(*warning);
        else
            reject(warning.message());
    }
    if (has("library") && !QFileInfo(options.libraryFolder).isDir())
        reject(Tr::tr("--library: '%1' is not a folder").arg(options.libraryFolder));
    for (const QString &definition : m_parser.values("D")) {
        if (const std::optional<SyntaxError> error = defineConstant(definition, options.predefined))
            reject("-D " + definition + ": " + error->message);
    }
    return options;
}

const Model *Arguments::model()
{
    const Model *found = findModel(value("model"));
    if (has("model") && !found)
        reject(unknownModelMessage(value("model")));
    return found;
}

PortSettings Arguments::port()
{
    return {value("port"), number("baud", BaudRange).value_or(DefaultBaud)};
}

PortChoice Arguments::portChoice()
{
    return {has("port") ? std::optional(requiredValue("port")) : std::nullopt,
            number("baud", BaudRange), number("address", {0, 255})};
}

void Arguments::reject(const QString &problem)
{
    if (m_problem.isEmpty())
        m_problem = problem;
}

std::optional<ExitCode> Arguments::earlyExit() const
{
    const QString usage = Tr::tr("usage: %1").arg(m_usage);
    if (has("help")) {
        print(usage + "\n\n" + m_optionHelp.join('\n'));
        return ExitCode::Success;
    }
    if (m_problem.isEmpty())
        return std::nullopt;
    fail("edip", m_problem);
    printError(usage);
    return ExitCode::Usage;
}

} // namespace edip::cli
