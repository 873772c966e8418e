#include "compiler/sources/StockLibrary.h"
#include "session/check/CheckReport.h"
#include "support/Bench.h"
#include "support/Suite.h"

#include <QDirIterator>
#include <QImage>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

using Verdict = SceneResult::Verdict;

DisplayCheck checkOn(Rig &rig)
{
    const auto connection = rig.connect();
    return checkDisplay((*connection)->client(), (*connection)->display());
}

QStringList scenesWith(const DisplayCheck &check, Verdict verdict)
{
    QStringList names;
    for (const SceneResult &result : check.results) {
        if (result.verdict == verdict)
            names.append(result.scene.name);
    }
    return names;
}

Upload deliveredUpload(const Model &model)
{
    return *compile(deliveredProject(model), DiskFileSystem()).upload;
}

} // namespace

class DisplayCheckTest : public QObject
{
    Q_OBJECT

private slots:
    void passesWhateverTheDisplayIsRunning()
    {
        int examples = 0;
        for (QDirIterator files(projectPath("resources/examples"), {"*.kmc"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++examples) {
            const Upload project = *compile(files.next(), DiskFileSystem()).upload;
            Rig rig{Emulator(project)};
            rig.display.advance(Milliseconds(5000));
            const DisplayCheck check = checkOn(rig);
            QVERIFY(!check.failure && check.count(Verdict::Agrees) >= 15);
            QCOMPARE(scenesWith(check, Verdict::Differs), QStringList());
            QVERIFY(rig.display.memory() == project.memory);
        }
        QVERIFY(examples >= 5);
    }

    /// On the display's clock, with the firmware that cannot compress a hardcopy.
    void passesUnderTheQuirksWithinFiveMinutes()
    {
        for (const Model &model : allModels()) {
            for (const Protocol protocol : {Protocol::Small, Protocol::Off}) {
                Rig rig(
                    Emulator(deliveredUpload(model),
                             {protocol,
                              {1, 0},
                              {},
                              {},
                              Quirk::Echo | Quirk::Latency | Quirk::PrintsNul | Quirk::SlowFlash}));
                const DisplayCheck check = checkOn(rig);
                qInfo() << model.name << "seconds on the wire:" << rig.line.now().count() / 1000;
                QVERIFY2(!check.failure, qPrintable(check.failure.value_or(Failure()).message));
                QCOMPARE(scenesWith(check, Verdict::Differs).join(' '), "");
                QCOMPARE(scenesWith(check, Verdict::Agrees).size(), std::ssize(scenesFor(model)));
                QVERIFY(rig.line.now() < std::chrono::minutes(5));
            }
        }
    }

    void anyAlteredDrawingCommandIsFound()
    {
        for (const ModelId id : {ModelId::Edip240, ModelId::Tft32}) {
            const Upload delivered = deliveredUpload(modelFor(id));
            for (const QByteArray letters :
                 {"GP", "GD", "GR", "RS", "RL", "RI", "ZL", "ZC", "ZR", "BA"}) {
                Bench bench{Emulator(delivered)};
                bool isAltered = false;
                bench.line.toDisplay = [&](QByteArray &frame) {
                    const qsizetype at = frame.indexOf('\x1B' + letters);
                    if (at >= 0 && !std::exchange(isAltered, true)) {
                        ++frame[at + (letters == "BA" ? 4 : 3)];
                        ++frame.back();
                    }
                };
                const DisplayCheck check =
                    checkDisplay(bench.client, *findDisplay(bench.client, {}));
                QVERIFY2(check.count(Verdict::Differs) == 1, letters);
            }
        }
    }

    void aRealRomIsLeftToTheEye()
    {
        for (const int romCrc : {0, 1234}) {
            Bench bench;
            DisplayIdentity display = *findDisplay(bench.client, {});
            display.information.romCrc = romCrc;
            bench.line.toDisplay = [](QByteArray &frame) {
                frame.replace("\x7F\x80\x9E", "\x80\x7F\x9E");
            };
            const DisplayCheck check = checkDisplay(bench.client, display);
            QCOMPARE(scenesWith(check, romCrc == 0 ? Verdict::Differs : Verdict::ByEye),
                     QStringList("rom-font"));
        }
    }

    void skipsWhatNeedsAStoredObject()
    {
        Rig rig{Emulator(modelFor(ModelId::Tft43))};
        QCOMPARE(scenesWith(checkOn(rig), Verdict::Skipped),
                 QStringList({"pattern-origin", "small-borders", "border-bars"}));
    }

    void eachSceneShowsSomethingAndHasItsAssumption()
    {
        const QString fidelity = contentsOf(projectPath("docs/fidelity.md"));
        for (const Model &model : allModels()) {
            Rig rig{Emulator(deliveredUpload(model))};
            for (const SceneResult &result : checkOn(rig).results) {
                const CheckScene &scene = result.scene;
                QVERIFY2(!result.emulator.picture.inkBounds().isEmpty()
                             || !result.emulator.replies.isEmpty(),
                         qPrintable(scene.name));
                QVERIFY2(fidelity.contains(QRegularExpression("\n\\| `?" + scene.topic
                                                              + "`? \\|[^\n]*\\| [^|]*\\b"
                                                              + scene.name + "\\b[^|]*\\|\n")),
                         qPrintable(scene.name));
            }
        }
    }

    void theReportHasBothPicturesAndKeepsTextAsText()
    {
        Rig rig{Emulator(edip240())};
        DisplayCheck check = checkOn(rig);
        check.display.firmware = "<b>V1";
        SceneResult &last = check.results.back();
        last.verdict = Verdict::Differs;
        last.display.picture.set(30, 30, 1);
        const QTemporaryDir folder;
        const QString html = contentsOf(*writeCheckReport(check, folder.filePath("report")));
        QVERIFY(html.contains("&lt;b&gt;V1")
                && html.indexOf("<h2>") == html.indexOf("<h2>" + last.scene.name));
        QCOMPARE(html.count("data:image/png"), 2 * std::ssize(check.results) + 1);
        const QString stem = folder.filePath("report/" + last.scene.name);
        QCOMPARE(QImage(stem + "-display.png").pixelColor(30, 30), Qt::black);
        QCOMPARE(QImage(stem + "-emulator.png").pixelColor(30, 30), Qt::white);
    }
};

EDIP_SUITE(DisplayCheckTest);

#include "DisplayCheckTest.moc"
