#include "device/CommandTable.h"
#include "support/CasePlayer.h"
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

/// A folder holds the cases of the model whose name it starts, or of every colour model.
bool appliesTo(const QString &folder, const Model &model)
{
    return folder == "colour" ? model.hasColour() : model.name.startsWith(folder);
}

std::vector<Case> readCases(const Model &model)
{
    const QString header = model.name + " \"Case\"\nInclude <data/emulator-"
                           + (model.hasColour() ? "colour" : "mono") + ".kmi>\n";
    std::vector<Case> cases;
    const QDir root(projectPath("tests/cases/emulator"));
    for (const QString &folder : root.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (!appliesTo(folder, model))
            continue;
        for (const QFileInfo &file : QDir(root.filePath(folder)).entryInfoList({"*.txt"})) {
            for (const QString &text : QString(contentsOf(file.filePath())).split("=== ").mid(1)) {
                const QStringList parts = text.section('\n', 1).split("---\n");
                cases.push_back(
                    {model.name + ' ' + file.baseName() + ": " + text.section('\n', 0, 0),
                     header + (parts.size() > 1 ? parts.front() : QString()),
                     parts.back().split('\n', Qt::SkipEmptyParts)});
            }
        }
    }
    return cases;
}

} // namespace

/// Plays the cases in cases/emulator, with each `send` once in binary and once in ASCII mode.
/// A case is `=== name`, optionally source and `---`, and then steps for CasePlayer.
class EmulatorCasesTest : public QObject
{
    Q_OBJECT

private slots:
    void cases_data()
    {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QStringList>("steps");
        for (const Model &model : allModels()) {
            for (const Case &each : readCases(model))
                QTest::newRow(qPrintable(each.name)) << each.source << each.steps;
        }
    }

    void cases()
    {
        QFETCH(QString, source);
        QFETCH(QStringList, steps);
        const QRegularExpression check("^(pixels|lit|text|terminal|fault|sounds|backlight|buzzer|"
                                       "outputs|extended|reply-starts|wire|expect)");
        QVERIFY(!steps.filter(check).isEmpty());
        const CompileResult project = compileText(source);
        QVERIFY2(project.upload, qPrintable(diagnosticsText(project)));
        for (const bool isAscii : {false, true}) {
            const QString problem = CasePlayer(project, isAscii).play(steps);
            QVERIFY2(problem.isEmpty(),
                     qPrintable((isAscii ? "ASCII mode: " : "binary mode: ") + problem));
        }
    }

    void everyCommandOfEveryModelHasACase()
    {
        QStringList untested;
        for (const Model &model : allModels()) {
            QString steps;
            for (const Case &each : readCases(model))
                steps += each.steps.join('\n') + '\n';
            for (const CommandSpec &spec : CommandTable::of(model).commands()) {
                if (spec.use != CommandUse::UploadOnly && !steps.contains("send " + spec.name()))
                    untested.append(model.name + spec.name());
            }
        }
        QVERIFY2(untested.isEmpty(), qPrintable(untested.join(' ')));
    }
};

EDIP_SUITE(EmulatorCasesTest);

#include "EmulatorCasesTest.moc"
