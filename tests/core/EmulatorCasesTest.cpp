#include "common/ScriptRunner.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

struct Case {
    QString name;
    QString source;
    QStringList steps;
};

QList<Case> readCases()
{
    QList<Case> cases;
    for (const QFileInfo &file :
         QDir(projectPath("tests/cases/emulator")).entryInfoList({"*.txt"})) {
        for (const QString &section :
             QString::fromUtf8(contentsOf(file.filePath())).split("=== ", Qt::SkipEmptyParts)) {
            const QString body = section.section('\n', 1);
            const bool hasSource = body.contains("---\n");
            cases.append({file.baseName() + ": " + section.section('\n', 0, 0),
                          hasSource ? body.section("---\n", 0, 0) : QString(),
                          body.section("---\n", -1).split('\n', Qt::SkipEmptyParts)});
        }
    }
    return cases;
}

QByteArray inAsciiMode(const QByteArray &binary)
{
    const Command command = decodeCommand(edip240(), binary).command;
    QByteArray text = '#' + command.spec->letters;
    for (const int number : command.numbers)
        text += QByteArray::number(number) + ',';
    switch (command.spec->parameters.empty() ? ParameterKind::Number
                                             : command.spec->parameters.back().kind) {
    case ParameterKind::Text:
    case ParameterKind::TerminalText: return text + command.data + '\r';
    case ParameterKind::ByteList:
        text += QByteArray::number(command.data.size()) + ',';
        return text + '$' + command.data.toHex(',').replace(",", ",$") + ',';
    default: return text + command.data;
    }
}

class CasePlayer : public EmulatorObserver
{
public:
    CasePlayer(const CompileResult &project, bool isAscii)
        : m_project(project)
        , m_isAscii(isAscii)
        , m_display(edip240(), project.upload->memory)
        , m_runner(m_display)
    {
        m_display.setObserver(this);
        m_display.start();
        m_display.execute("#TC0,");
    }

    /// Returns what went wrong.
    QString play(QStringList lines)
    {
        while (!lines.isEmpty()) {
            m_runner.collectReplies();
            const QString line = lines.takeFirst();
            QStringList art;
            while (!lines.isEmpty() && lines.front().startsWith(' '))
                art.append(lines.takeFirst().trimmed());
            if (const QString problem = step(line, art); !problem.isEmpty())
                return line + "\n" + problem;
        }
        return m_faults.join('\n');
    }

private:
    void faultOccurred(const QString &message) override { m_faults.append(message); }

    static QString differs(const QString &actual, const QString &expected)
    {
        return actual == expected ? QString() : "got\n" + actual;
    }

    QString step(const QString &line, const QStringList &art)
    {
        const QString name = line.section(' ', 0, 0);
        const QString rest = line.section(';', 0, 0).section(' ', 1).trimmed();
        const Machine &machine = m_display.machine();
        if (name == "pixels") {
            const QRect area(rest.section(' ', 0, 0).toInt(), rest.section(' ', 1, 1).toInt(),
                             art.front().size(), art.size());
            return differs(artOf(m_display.screen().copy(area)).join('\n'), art.join('\n'));
        }
        if (name == "lit")
            return differs(QString::number(artOf(m_display.screen()).join(QString()).count('#')),
                           rest);
        if (name == "fault")
            return differs(std::exchange(m_faults, {}).join('|'), line.section(' ', 1));
        if (name == "backlight")
            return differs(QString::number(m_display.backlight()), rest);
        if (name == "buzzer")
            return differs(machine.outputs.buzzer.isOn(machine.now) ? "on" : "off", rest);
        if (name == "outputs")
            return differs(QString::number(machine.outputs.levels, 2), rest);
        if (name == "wire") {
            m_display.receive(QByteArray::fromHex(rest.section('>', 0, 0).toLatin1()));
            return differs(hexText(m_display.takeTransmitted()), rest.section('>', 1).trimmed());
        }

        Script script = parseScript(line, {edip240(), m_project.symbols});
        if (!script.errors.empty())
            return script.errors.front().message;
        for (ScriptStep &each : script.steps) {
            if (m_isAscii && name == "send")
                each.bytes = inAsciiMode(each.bytes);
            if (const Status status = m_runner.run(each); !status)
                return status.message();
        }
        return {};
    }

    const CompileResult &m_project;
    bool m_isAscii;
    Emulator m_display;
    ScriptRunner m_runner;
    QStringList m_faults;
};

} // namespace

/// Plays the cases in cases/emulator, with each `send` once in binary and once in ASCII mode.
///
/// A case is `=== name`, optionally source and `---`, and then steps of `edip run` or these checks:
/// `pixels X Y` with indented rows below, `lit COUNT`, `fault TEXT`, `backlight PERCENT`,
/// `buzzer on|off`, `outputs BITS`, `wire SENT > ANSWER`. Font 1 is tiny.fxt, picture 1 arrow.bmp,
/// and the cursor is off. A fault that no check takes fails the case.
class EmulatorCasesTest : public QObject
{
    Q_OBJECT

private slots:
    void cases_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QStringList>("steps");
        for (const Case &each : readCases())
            QTest::newRow(qPrintable(each.name)) << each.source << each.steps;
    }

    void cases()
    {
        QFETCH(QString, source);
        QFETCH(QStringList, steps);
        QVERIFY(!steps
                     .filter(QRegularExpression(
                         "^(pixels|lit|fault|backlight|buzzer|outputs|wire|expect)"))
                     .isEmpty());
        const CompileResult project = compileText(
            "eDIP240-7\nFont: 1 <data/tiny.fxt>\nPicture: 1 <data/arrow.bmp>\n" + source);
        QVERIFY2(project.upload, qPrintable(diagnosticsText(project)));
        for (const bool isAscii : {false, true}) {
            const QString problem = CasePlayer(project, isAscii).play(steps);
            QVERIFY2(problem.isEmpty(),
                     qPrintable((isAscii ? "ASCII mode: " : "binary mode: ") + problem));
        }
    }

    void everyCommandHasACase()
    {
        QString steps;
        for (const Case &each : readCases())
            steps += each.steps.join('\n') + '\n';
        QStringList untested;
        for (const CommandSpec &spec : CommandTable::of(edip240()).commands()) {
            if (spec.use != CommandUse::UploadOnly && !steps.contains("send " + spec.name()))
                untested.append(spec.name());
        }
        QCOMPARE(untested.join(' '), "");
    }
};

EDIP_SUITE(EmulatorCasesTest);

#include "EmulatorCasesTest.moc"
