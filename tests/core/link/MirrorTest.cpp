#include "link/Mirror.h"

#include "emulator/PixelOrigins.h"
#include "link/protocol/Inquiry.h"
#include "support/Bench.h"
#include "support/Helpers.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

void readAll(Mirror &mirror, Bench &bench)
{
    while (mirror.unreadTileCount() > 0)
        QVERIFY(mirror.readNext(bench.client));
}

/// Up to a thousand.
int readsUntilEqual(Mirror &mirror, Bench &bench)
{
    int reads = 0;
    while (reads < 1000 && mirror.picture() != bench.display.hardcopy()
           && mirror.readNext(bench.client))
        ++reads;
    return reads;
}

} // namespace

class MirrorTest : public QObject
{
    Q_OBJECT

private slots:
    void copiesEveryModelOverADamagingLine()
    {
        for (const Model &model : allModels()) {
            Bench bench(model.name + "\nPowerOnMacro\n#TA\n#GD 0,0,239,127\n#ZL 70,10,\"mirror\"");
            bench.line.toHost = [&bench](QByteArray &answer) {
                if (answer.size() > 4 && bench.line.writes % 7 == 0)
                    answer[3] = static_cast<char>(~answer[3]);
                else if (bench.line.writes % 11 == 0)
                    answer.remove(0, 1);
            };
            Mirror mirror(model, model.size);
            readAll(mirror, bench);
            QVERIFY(mirror.picture() == bench.display.screen());
            QVERIFY(*takeHardcopy(bench.client, model, QRect({}, model.size))
                    == bench.display.screen());
        }
    }

    void followsATurnedScreen()
    {
        Bench bench("eDIPTFT43-A\nPowerOnMacro\n#DO 1\n#GD 0,0,271,479");
        Mirror mirror(bench.display.model(), askForInformation(bench.client)->size);
        readAll(mirror, bench);
        QCOMPARE(mirror.picture().size(), QSize(272, 480));
        QVERIFY(mirror.picture() == bench.display.hardcopy());
    }

    void noticesWhenTheScreenIsTurnedLater()
    {
        Bench bench("eDIPTFT43-A\nPowerOnMacro\n#TA");
        Mirror mirror(bench.display.model(), bench.display.model().size);
        QVERIFY(!*Mirror(mirror).hasTurned(bench.client));
        bench.display.execute(hex("1B 44 4F 01"));
        QVERIFY(*mirror.hasTurned(bench.client));
    }

    void losesNoEvents()
    {
        Bench bench("eDIPTFT32-A\nPowerOnMacro\n#AT 0,0,50,50,27,85,\"\"");
        QByteArray expected;
        bench.line.toDisplay = [&](QByteArray &) {
            if (bench.line.writes % 3 != 0)
                return;
            bench.display.touch({TouchPhase::Down, {5, 5}});
            bench.display.touch({TouchPhase::Up});
            expected += hex("1B 41 01 1B 1B 41 01 55");
        };
        Mirror mirror(bench.display.model(), bench.display.model().size);
        readAll(mirror, bench);
        bench.line.toDisplay = [](QByteArray &) {};
        QCOMPARE(bench.client.takeEvents() + bench.display.takeReplies(), expected);
    }

    void anEventComesOnceWhicheverPartOfAPollIsLost()
    {
        for (const int fault : {0, 1, 2}) {
            Bench bench;
            bench.display.execute("#SB1,7,");
            QByteArray events = *bench.client.poll();
            bench.display.execute("#SB1,8,");
            bench.line.toDisplay = [&](QByteArray &frame) {
                if (bench.line.writes == 2 && fault < 2)
                    frame = fault == 0 ? QByteArray() : hex("12 01 53 00");
            };
            bench.line.toHost = [&](QByteArray &answer) {
                if (bench.line.writes == 2)
                    answer = fault == 1 ? '\xFF' + answer : QByteArray();
            };
            events += *bench.client.poll();
            QCOMPARE(events + *bench.client.poll(), hex("07 08"));
        }
    }

    void repliesEndWhereTheCommandsDo()
    {
        Bench bench;
        const QByteArray replies = *askForReplies(bench.client, edip240(), "#SI#X25,#SB1,9,");
        QVERIFY(replies.startsWith("\x1BI") && replies.size() == 24 + 1 && replies.back() == 9);
    }

    void readsSuggestedAndWatchedAreasFirstAndSweepsTheRest()
    {
        Bench bench("eDIPTFT70-A\nPowerOnMacro\n#AE 0,0\n#AT "
                    "700,440,779,470,1,0,\"Go\"\nTouchMacro 1\n#GZ 1,1");
        Mirror mirror(bench.display.model(), bench.display.model().size);
        mirror.watch({QRect(700, 440, 80, 31)});
        readAll(mirror, bench);

        bench.display.execute("#GP400,400,");
        mirror.suggest({400, 400, 1, 1});
        QCOMPARE(readsUntilEqual(mirror, bench), 1);

        bench.display.touch({TouchPhase::Down, {710, 450}});
        QVERIFY(readsUntilEqual(mirror, bench) <= 1 + 2 * 3); // The probe, and the key's tiles.

        bench.display.execute("#GP600,300,");
        const int reads = readsUntilEqual(mirror, bench);
        QVERIFY(reads > 100 && reads < 2 * mirror.tileCount());
    }

    void aPixelLeadsToTheLineThatDrewIt()
    {
        struct Observer : EmulatorObserver {
            void drew(const Drawing &drawing) override { origins.note(drawing); }
            PixelOrigins origins;
        } observer;
        const CompileResult project = compileText(
            "eDIP240-7\nPowerOnMacro\n#DL\n#GP 5,5\n#GR 0,0,20,20\n#MN 1\nMacro 1\n#GP 9,9");
        Emulator display(edip240(), project.upload->memory);
        display.setObserver(&observer);
        display.start();
        display.execute("#GP30,30,");
        const auto lineAt = [&](int x, int y) {
            const std::optional<MacroPlace> place = observer.origins.at({x, y});
            return place ? commandAt(project.sourceMap, place->macro, place->offset)->location.line
                         : 0;
        };
        QCOMPARE(QList({lineAt(7, 7), lineAt(5, 5), lineAt(0, 7), lineAt(9, 9), lineAt(30, 30)}),
                 QList({3, 4, 5, 8, 0}));
    }
};

EDIP_SUITE(MirrorTest);

#include "MirrorTest.moc"
