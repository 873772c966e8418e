#pragma once

#include "cli/Console.h"
#include "compiler/Compiler.h"
#include "session/settings/PortChoice.h"

#include <QCommandLineParser>

namespace edip::cli {

enum class InputUse { None, Optional, Required };

/// The options of one subcommand. Declare them, parse, read them, and then ask for earlyExit():
/// reading notes the first wrong usage instead of failing.
class Arguments
{
public:
    Arguments(QString usage, QStringList words);

    /// Without a `valueName` it is a flag.
    void addOption(const QStringList &names, const QString &help, const QString &valueName = {});
    void addCompileOptions();
    void addModelOption();
    void addConnectionOptions();

    void parse(InputUse input);

    bool has(const QString &name) const { return m_parser.isSet(name); }
    QString value(const QString &name) const { return m_parser.value(name); }
    QStringList values(const QString &name) const { return m_parser.values(name); }
    QString requiredValue(const QString &name);
    std::optional<int> number(const QString &name, Range range);

    QString input() const { return m_parser.positionalArguments().value(0); }
    CompileOptions compileOptions();
    const Model *model();
    PortSettings port();
    PortChoice portChoice();

    void reject(const QString &problem);

    /// Prints the help or the wrong usage, if that is all there is to do.
    std::optional<ExitCode> earlyExit() const;

private:
    QString m_usage;
    QStringList m_words;
    QCommandLineParser m_parser;
    QStringList m_optionHelp;
    QString m_problem;
};

} // namespace edip::cli
