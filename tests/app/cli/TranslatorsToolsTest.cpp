#include "support/Suite.h"
#include "support/TextProject.h"
#include "support/Toolchain.h"

using namespace edip;
using namespace edip::test;

namespace {

const QStringList AwkwardTexts = {"=1+1",    "007",      "1/2",      "-5 °C", "TRUE",
                                  " a  b ",  "x|y",      "<b>&amp;", "'a",    "a;\"b\",c",
                                  "_x0041_", "%1 %n \\", "#NAME?",   "1e5",   "a\u00A0b"};
const QMap<QString, QString> WordsOfLanguages = {
    {"German", "Tür"}, {"Russian", "Дверь"}, {"Arabic", "باب"}};

/// Each awkward text in each language, and a word of that language.
QString awkwardProject(bool isTranslated)
{
    QString source = "Unicode: 1\nEnglish = 0\nGerman = 1\nRussian = 2\nArabic = 3\n";
    const auto quoted = [](const QString &text) {
        return text.contains('"') ? '\'' + text + '\'' : '"' + text + '"';
    };
    for (int i = 0; i <= AwkwardTexts.size(); ++i) {
        const QString name = "Text" + QString::number(i);
        source += QString("%1 = %2\nString: %1, ").arg(name).arg(20 + i)
                  + quoted("a" + AwkwardTexts.value(i)) + '\n';
        for (const QString &language : isTranslated ? WordsOfLanguages.keys() : QStringList())
            source += "String: " + name + '[' + language + "], "
                      + quoted(AwkwardTexts.value(i, WordsOfLanguages[language].repeated(9)))
                      + '\n';
    }
    return source;
}

/// Throws if it fails.
void runTool(const QString &program, const QStringList &arguments, const Folder &folder)
{
    QProcess process;
    process.setWorkingDirectory(folder.path(""));
    process.start(program, arguments);
    if (!process.waitForFinished(200000) || process.exitCode() != 0)
        throw std::runtime_error((program + ": " + process.readAllStandardError()).toStdString());
}

} // namespace

/// An export goes through another program, and into a copy of the project without translations.
class TranslatorsToolsTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_translated.emplace(awkwardProject(true));
        m_bare.emplace(awkwardProject(false));
    }

    void textsSurviveQtLinguistsConverter()
    {
        EDIP_NEEDS_PROGRAM(EDIP_LCONVERT);
        for (const QString &language : WordsOfLanguages.keys()) {
            exportAs("a.xlf", {"--language", language});
            runTool(EDIP_LCONVERT, {"a.xlf", "-o", "a.ts"}, *m_translated);
            runTool(EDIP_LCONVERT, {"a.ts", "-o", "b.xlf"}, *m_translated);
            QVERIFY(isSilent(import("b.xlf")));
        }
        QCOMPARE(m_bare->rows(), m_translated->rows());
    }

    void aFileWhoseLanguagesItHasMixedUpIsRefused()
    {
        EDIP_NEEDS_PROGRAM(EDIP_LCONVERT);
        const Folder heating;
        copyFolder(projectPath("tests/cases/released/heating"), heating.path(""));
        runTool(EDIP_LCONVERT, {projectPath("tests/cases/files/xliff/three.xlf"), "-o", "a.xlf"},
                heating);
        const Outcome outcome =
            runEdip({"texts", "heating.kmc", "--import", "a.xlf"}, heating.path(""));
        QCOMPARE(outcome.exitCode, 1);
        QVERIFY2(outcome.err.contains("are German, but they are those of Russian"),
                 qPrintable(outcome.err));
    }

    /// On the way back from gettext the file loses its language and its ids.
    void textsSurviveTranslateToolkit()
    {
        EDIP_NEEDS_PROGRAM("xliff2po");
        for (const QString &language : WordsOfLanguages.keys()) {
            exportAs("a.xlf", {"--language", language});
            runTool("xliff2po", {"a.xlf", "a.po"}, *m_translated);
            runTool("po2xliff", {"a.po", "b.xlf"}, *m_translated);
            QVERIFY(isSilent(import("b.xlf", {"--language", language})));
        }
        QCOMPARE(m_bare->rows(), m_translated->rows());
    }

    void textsSurviveLibreOffice()
    {
        EDIP_NEEDS_PROGRAM("soffice");
        exportAs("a.xlsx");
        const QString profile = "-env:UserInstallation="
                                + QUrl::fromLocalFile(m_translated->path("profile")).toString();
        runTool("soffice", {profile, "--headless", "--convert-to", "ods", "a.xlsx"}, *m_translated);
        runTool("soffice",
                {profile, "--headless", "--convert-to", "xlsx", "--outdir", "back", "a.ods"},
                *m_translated);
        QVERIFY(isSilent(import("back/a.xlsx")));
        QCOMPARE(m_bare->rows(), m_translated->rows());
    }

    void aWorkbookComesBackAsItWent()
    {
        exportAs("a.xlsx");
        exportAs("a.xlsx");
        QCOMPARE(QDir(m_translated->path("")).entryList({"*.xlsx"}), {"a.xlsx"});
        QVERIFY(import("a.xlsx", {"--language", "ru"}).out.startsWith("Texts changed: 16"));
        QVERIFY(import("a.xlsx").out.startsWith("Texts changed: 32"));
        QCOMPARE(m_bare->rows(), m_translated->rows());
    }

private:
    /// Whether the import has found nothing to say about the translator's file.
    static bool isSilent(const Outcome &outcome)
    {
        return outcome.exitCode == 0 && !outcome.err.contains(".xl");
    }

    void exportAs(const QString &name, const QStringList &more = {}) const
    {
        QCOMPARE(
            runEdip(QStringList{"texts", "p.kmc", "--export", name} + more, m_translated->path(""))
                .exitCode,
            0);
    }

    Outcome import(const QString &name, const QStringList &more = {})
    {
        Outcome outcome = runEdip(
            QStringList{"texts", m_bare->path(), "--import", m_translated->path(name)} + more);
        m_bare->rebuild();
        return outcome;
    }

    std::optional<TextProject> m_translated;
    std::optional<TextProject> m_bare;
};

EDIP_SUITE(TranslatorsToolsTest);
#include "TranslatorsToolsTest.moc"
