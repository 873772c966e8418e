#include "export/ForeignUpload.h"
#include "session/settings/UserSettings.h"
#include "support/Bench.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

/// Reads the files in cases/released that the release 8bad33f wrote, and the texts of 088a8ff.
class ReleasedFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_folder.emplace();
        copyFolder(projectPath("tests/cases/released"), m_folder->path());
    }

    void aCalibrationOpensWhole()
    {
        const QSettings settings(m_folder->filePath("settings.ini"), QSettings::IniFormat);
        const MeasuredLayouts measured = loadCalibrations(settings);
        const MeasuredLayout &layout = measured.at(ModelId::Tft32);
        QVERIFY(directoriesText(layout.layout.directories)
                    .startsWith(
                        "font,pattern,border,picture,button,animation,instrument,macro,string,"));
        QVERIFY(layout.pages == MeasuredLayout::Pages::AsPresumed && layout.isVirtual);
        const CompileResult result =
            compileText("eDIPTFT32-A\nMacro 1[1]\n#DL", {.measured = measured});
        QVERIFY(result.layoutBasis == LayoutBasis::VirtualDisplay);
        QCOMPARE(result.upload->memory.system.mid(0x80 + 7 * 80 + 5, 5), hex("01 01 000600"));
        QCOMPARE(result.upload->memory.system.mid(0x600), hex("008000 030000"));
    }

    void theBurnHistoryStillSavesAFullBurn()
    {
        const QString source = contentsOf(m_folder->filePath("pump.kmc"));
        Bench bench(source);
        QVERIFY(
            bench.burn(uploadFileOf(source + "#DL"), {.history = BurnHistory(m_folder->path())}));
        QVERIFY(bench.progress.sendsChangesOnly);
    }

    void aLogStillMarksItsUploadFileAsOurs()
    {
        const QString source = contentsOf(m_folder->filePath("pump.kmc"));
        const QString path = m_folder->filePath("pump.EEP");
        putFile(path, uploadFileOf(source));
        QVERIFY(!isForeignUpload(path));
        putFile(path, uploadFileOf(source + "#DL"));
        QVERIFY(isForeignUpload(path));
    }

    void exportedTextsComeBackWhole()
    {
        const QString path = m_folder->filePath("heating/texts.kmi");
        const QString whole = contentsOf(path);
        for (const QString name : {"heating-texts.csv", "heating-texts.xlf"}) {
            putFile(path, QString(whole).replace(QRegularExpression("[А-я]+"), "Ж").toUtf8());
            const Outcome outcome =
                runEdip({"texts", "heating/heating.kmc", "--import", name}, m_folder->path());
            QVERIFY2(outcome.out.startsWith("Texts changed: 16"), qPrintable(outcome.err));
            QCOMPARE(QString(contentsOf(path)), whole);
        }
    }

private:
    std::optional<QTemporaryDir> m_folder;
};

EDIP_SUITE(ReleasedFilesTest);

#include "ReleasedFilesTest.moc"
