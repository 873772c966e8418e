#include "device/Bytes.h"
#include "device/CommandTable.h"
#include "formats/TextFile.h"
#include "language/Lexer.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QDir>
#include <QRegularExpression>

using namespace edip;
using namespace edip::test;

namespace {

/// "file:line" to what that line says or gives.
using ByLine = QMap<QString, QStringList>;

QString placeOf(const QString &file, qsizetype line)
{
    return QFileInfo(file).fileName() + ':' + QString::number(line);
}

/// Quoted text stands for its bytes.
QString expectedBytes(const QString &text)
{
    QByteArray bytes;
    const QStringList parts = text.split('"');
    for (qsizetype i = 0; i < parts.size(); ++i)
        bytes += i % 2 == 1 ? parts[i].toLatin1() : QByteArray::fromHex(parts[i].toLatin1());
    return hexText(bytes);
}

struct Expectations {
    ByLine bytes;
    ByLine messages;
};

Expectations readExpectations(const QStringList &files)
{
    Expectations expected;
    for (const QString &file : files) {
        const QString text = decodeText(contentsOf(file)).text;
        const QList<QStringView> lines = splitLines(text);
        qsizetype subject = 0;
        for (qsizetype i = 0; i < lines.size(); ++i) {
            const QString line = lines[i].toString().trimmed();
            subject = line.startsWith(';') ? subject : i + 1;
            if (line.contains(";= "))
                expected.bytes[placeOf(file, subject)].append(
                    expectedBytes(line.section(";= ", 1)));
            if (line.contains(";! "))
                expected.messages[placeOf(file, subject)].append(line.section(";! ", 1));
        }
    }
    return expected;
}

ByLine emittedBytes(const CompileResult &result)
{
    ByLine emitted;
    for (const auto &[key, source] : result.sourceMap) {
        for (qsizetype i = 0; i < source.commands.size(); ++i) {
            const CommandSource &command = source.commands[i];
            const qsizetype length = i + 1 < source.commands.size()
                                         ? source.commands[i + 1].offset - command.offset
                                         : -1;
            emitted[placeOf(command.location.file, command.location.line)].append(
                result.image.find(key)
                    ? hexText(result.image.find(key)->mid(command.offset, length))
                    : QString());
        }
    }
    return emitted;
}

ByLine reportedMessages(const CompileResult &result)
{
    ByLine reported;
    for (Diagnostic diagnostic : result.diagnostics) {
        const SourceLocation place = diagnostic.location;
        diagnostic.includeChain.clear();
        diagnostic.placedAt.clear();
        reported[placeOf(place.file, place.line)].append(
            formatDiagnostic(diagnostic).sliced(place.file.size()).section(':', 2));
    }
    return reported;
}

} // namespace

/// Compiles each .kmc in cases/compiler. Comments on a line, or on those below it, say what it
/// gives:
/// `;= 1B "DL"` a command's bytes, and `;! 5: error: text` a diagnostic with its column.
class CompilerCasesTest : public QObject
{
    Q_OBJECT

private slots:
    void cases_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo &file :
             QDir(projectPath("tests/cases/compiler")).entryInfoList({"*.kmc"}))
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
    }

    void cases()
    {
        QFETCH(QString, path);
        const CompileResult result = compile(path, DiskFileSystem());
        const Expectations expected = readExpectations(result.sourceFiles);
        QVERIFY(!expected.bytes.isEmpty() || !expected.messages.isEmpty());

        QStringList differences;
        const auto check = [&differences](const QString &place, const QStringList &actual,
                                          const QStringList &wanted) {
            if (actual != wanted)
                differences.append(place + "\n  got  " + actual.join(" | ") + "\n  want "
                                   + wanted.join(" | "));
        };
        const ByLine reported = reportedMessages(result);
        QStringList places = reported.keys() + expected.messages.keys();
        places.removeDuplicates();
        for (const QString &place : std::as_const(places))
            check(place, reported[place], expected.messages[place]);
        const ByLine emitted = emittedBytes(result);
        for (auto line = expected.bytes.begin(); line != expected.bytes.end(); ++line)
            check(line.key(), emitted[line.key()], *line);
        QVERIFY2(differences.isEmpty(), qPrintable('\n' + differences.join('\n')));
        QCOMPARE(result.upload.has_value(), !diagnosticsText(result).contains(": error: "));
    }
};

EDIP_SUITE(CompilerCasesTest);

#include "CompilerCasesTest.moc"
