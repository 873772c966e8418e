#include "edip_text.h"
#include "support/DriverBench.h"
#include "support/DriverFuzzing.h"
#include "support/Suite.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

/// Each as "kind number value x y text".
QStringList eventsFrom(const QByteArray &replies)
{
    DriverBench bench;
    bench.queueReplies(replies);
    QStringList events;
    for (const DriverEvent &event : bench.pollFor(500)) {
        events.append(QString::asprintf("%c %d %d %d %d %s%s",
                                        event.kind == EdipEventByte ? '-' : char(event.kind),
                                        event.number, event.value, event.x, event.y,
                                        event.text.constData(), event.isCut ? "…" : "")
                          .trimmed());
    }
    return events;
}

// ü, Ж and an emoji; '%' has no code.
const QByteArray DriverCharacters = hex("02 C3BC 81  02 D096 96  04 F09F9880 FF  01 25 00  00");

} // namespace

class DriverEventsTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesTheRepliesOfTheDatasheets_data()
    {
        QTest::addColumn<QString>("events");
        QTest::newRow("1B 41 01 05 1B 4E 01 02 1B 54 00") << "A 5 0 0 0, N 2 0 0 0, T 0 0 0 0";
        QTest::newRow("1B 42 02 01 1B 1B 46 02 04 00") << "B 1 27 0 0, F 4 0 0 0";
        QTest::newRow("1B 58 02 07 01 1B 47 02 01 09") << "X 7 1 0 0, G 1 9 0 0";
        QTest::newRow("1B 50 01 FE 1B 4D 01 03 1B 59 02 02 01")
            << "P 254 0 0 0, M 3 0 0 0, Y 2 1 0 0";
        QTest::newRow("1B 44 03 02 88 13") << "D 2 5000 0 0";
        QTest::newRow("1B 48 03 01 EF 7F") << "H 1 0 239 127";
        QTest::newRow("1B 48 05 02 1F 03 DF 01") << "H 2 0 799 479";
        QTest::newRow("1B 45 03 02 34 32 1B 45 01 01") << "E 2 0 0 0 42, E 1 0 0 0";
        QTest::newRow("1B 57 02 01 35 1B 4B 01 61") << "W 1 0 0 0 5, K 97 0 0 0 a";
        QTest::newRow("1B 56 02 45 41 1B 4A 01 78") << "V 0 0 0 0 EA, J 0 0 0 0 x";

        // A macro's own bytes, and what never ends.
        QTest::newRow("07 1B 1B 41 01 05") << "- 7 0 0 0, - 27 0 0 0, A 5 0 0 0";
        QTest::newRow("1B 41 02") << "- 27 0 0 0, - 65 0 0 0, - 2 0 0 0";
        QTest::newRow("1B 41") << "- 27 0 0 0, - 65 0 0 0";
        QTest::newRow("1B 42 02 01") << "- 27 0 0 0, - 66 0 0 0, - 2 0 0 0, - 1 0 0 0";
    }

    void decodesTheRepliesOfTheDatasheets()
    {
        QTEST(eventsFrom(hex(QTest::currentDataTag())).join(", "), "events");
    }

    void aLongTextIsCutAndTheNextEventFound()
    {
        QCOMPARE(eventsFrom(hex("1B 45 FF 01") + QByteArray(254, 'x') + hex("1B 41 01 05")),
                 QStringList({"E 1 0 0 0 " + QString(250, 'x') + "…", "A 5 0 0 0"}));
    }

    void ownBytesTooLongToBeHeldLoseNoEvent()
    {
        const QStringList events =
            eventsFrom(hex("1B 56 FF") + QByteArray(253, 'x') + hex("1B 41 01 05"));
        QCOMPARE(events.front(), "- 27 0 0 0");
        QCOMPARE(events.back(), "A 5 0 0 0");
    }

    void aNumberMayBe27()
    {
        QCOMPARE(eventsFrom(hex("1B 41 01 1B  1B 48 03 01 1B 45  1B 42 02 1B 41  1B 42 02 01 1B")),
                 QStringList({"A 27 0 0 0", "H 1 0 27 69", "B 27 65 0 0", "B 1 27 0 0"}));
    }

    void findsTheSameEventsAsTheMonitorAmongAnyBytes()
    {
        const QByteArrayList pieces =
            QByteArray("1B,1B,1B4101,1B4202,1B45,1B4805,1B49,1B5400,1B56,41,00,01,02,03,05,0E")
                .split(',');
        QRandomGenerator random(seeded(27));
        int withEvents = 0;
        for (int round = 0; round < 1000; ++round) {
            QByteArray bytes;
            for (int count = random.bounded(1, 80); count > 0; --count)
                bytes += hex(pieces[random.bounded(int(pieces.size()))]);
            withEvents += driverTakesReplies(bytes) ? 1 : 0; // It throws if the two disagree.
        }
        QVERIFY(withEvents > 100);
    }

    void aRestartCompletesNoEvent()
    {
        DriverBench bench;
        bench.queueReplies(hex("1B 42 02 01"));
        QCOMPARE(bench.pollFor(100).size(), 4U);
        bench.queueReplies(hex("1B 41 01 05"));
        QCOMPARE(bench.pollFor(100).at(0).kind, EdipEventKey);
    }

    void thePixelsOfAHardcopyAreNoEvents()
    {
        DriverBench bench;
        const QByteArray picture = hex("00 00 20 40") + hex("1B 41 01 05").repeated(64);
        bench.display.execute(hex("1B 55 4C") + picture);
        bench.send(hex("1B 55 48 00 00 1F 3F"));
        QByteArray pieces;
        for (const DriverEvent &event : bench.pollFor(500)) {
            QCOMPARE(event.kind, EdipEventHardcopy);
            pieces += event.text;
        }
        QCOMPARE(pieces, picture);
        bench.queueReplies(hex("1B 41 01 05"));
        QCOMPARE(bench.pollFor(100).at(0).kind, EdipEventKey);
    }

    void aHostsTextStaysText_data()
    {
        QTest::addColumn<bool>("isMonochrome");
        QTest::addColumn<int>("use");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("codes");
        QTest::addColumn<bool>("replaces");
        const auto row = [](const char *name, bool isMonochrome, EdipTextUse use,
                            const QByteArray &text, const QByteArray &codes, bool replaces) {
            QTest::newRow(name) << isMonochrome << int(use) << text << codes << replaces;
        };
        row("colour", false, EdipDrawnText, "a|\\~@#\nb\r\n", R"(a\|\\~@#|b|)", false);
        row("monochrome", true, EdipDrawnText, "~@", "\\~\\@", false);
        row("label", false, EdipLabelText, "~@", "\\~@", false);
        row("plain", true, EdipPlainText, "|\\~\n", "|\\~?", true);
        row("controls", false, EdipDrawnText,
            "\x1B"
            "DL\r#DL\x01\x7F%",
            "?DL?#DL???", true);
        row("terminal", false, EdipTerminalText, "|\r\n\f\x1B#TP1,1,",
            "|\r\n\f?#" + hex("00 1B") + "ZTTP1,1,", true);
        row("known", false, EdipDrawnText, "üЖ😀", "\x81\x96\xFF", false);
        row("unknown", false, EdipDrawnText, "é中", "??", true);
        row("malformed", false, EdipDrawnText, "a\x80\xC3|\xFC\xF0\x9F", "a??\\|??", true);
    }

    void aHostsTextStaysText()
    {
        QFETCH(bool, isMonochrome);
        QFETCH(int, use);
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, codes);
        QFETCH(bool, replaces);
        DriverBench bench(Emulator(isMonochrome ? edip240() : modelFor(ModelId::Tft32)));
        QByteArray frame;
        bench.line.toDisplay = [&frame](QByteArray &bytes) { frame = bytes; };
        edipUseCharacters(&bench.driver,
                          reinterpret_cast<const uint8_t *>(DriverCharacters.data()));
        edipSetWaiting(&bench.driver, true);
        edipStart(&bench.driver);
        edipPutText(&bench.driver, text, EdipTextUse(use));
        QCOMPARE(edipFinish(&bench.driver), replaces ? EdipReplaced : EdipOk);
        QCOMPARE(frame.sliced(2).chopped(1), codes + '\0');
    }

    void codesComeBackAsWholeCharacters()
    {
        DriverBench bench;
        edipUseCharacters(&bench.driver,
                          reinterpret_cast<const uint8_t *>(DriverCharacters.data()));
        const QByteArray codes = "a\x81\xFF\x90%";
        const EdipEvent event{.bytes = reinterpret_cast<const uint8_t *>(codes.data()),
                              .length = 5};
        for (const auto &[size, expected] :
             {std::pair(12, "aü😀\uFFFD%"), {11, "aü😀\uFFFD"}, {7, "aü"}, {3, "a"}, {1, ""}}) {
            std::vector<char> text(size, 'x');
            QCOMPARE(edipEventText(&bench.driver, &event, text.data(), size), 11U);
            QCOMPARE(text.data(), expected);
        }
    }
};

EDIP_SUITE(DriverEventsTest);
#include "DriverEventsTest.moc"
