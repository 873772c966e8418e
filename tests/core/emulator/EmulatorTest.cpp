#include "emulator/Emulator.h"

#include "device/CommandTable.h"
#include "emulator/PixelOrigins.h"
#include "emulator/drawing/Borders.h"
#include "emulator/drawing/Frames.h"
#include "emulator/drawing/Ink.h"
#include "formats/fonts/TerminalFont.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <random>

using namespace edip;
using namespace edip::test;

namespace {

const QString KeyProject = "eDIP240-7 \"#1 test\"\nPowerOnMacro:\n#TA\n#GP 3,4\n#SB 7\n";

int litPixels(const Emulator &display)
{
    return static_cast<int>(artOf(display.screen()).join(QString()).count('#'));
}

/// With what the cases in cases/emulator draw.
FlashMemory stockedMemory(const Model &model, const QString &source)
{
    return compileText(model.name + "\nInclude <data/emulator-"
                       + (model.hasColour() ? "colour" : "mono") + ".kmi>\n" + source)
        .upload.value()
        .memory;
}

struct DrawingLog : EmulatorObserver {
    QStringList entries;

    void drew(const Drawing &drawing) override
    {
        const QRect &area = drawing.area;
        entries.append(QString("%1 %2,%3-%4,%5 %6")
                           .arg(drawing.command ? drawing.command->spec->name() : "-")
                           .arg(area.left())
                           .arg(area.top())
                           .arg(area.right())
                           .arg(area.bottom())
                           .arg(drawing.place ? QString("%1+%2")
                                                    .arg(drawing.place->macro.number)
                                                    .arg(drawing.place->offset)
                                              : "-"));
    }
};

} // namespace

class EmulatorTest : public QObject
{
    Q_OBJECT

private slots:
    void takesOverOnlyTheFontsThatAreTheSame()
    {
        const auto displayWith = [](const QString &second) {
            return Emulator(
                compileText("eDIP240-7\nFont: 1, <Fonts/6x8.fxt>\nFont: 2, <Fonts/" + second
                            + ">\nPowerOnMacro:\n#TA\n#ZF 1\n#ZL 0,0,\"a\"\n#ZF 2\n#ZL 20,0,\"a\"")
                    .upload.value());
        };
        const auto fontOf = [](const Emulator &display, int number) {
            return Flash(display.machine().flash).images({ObjectKind::Font, number});
        };
        Emulator earlier = displayWith("4x6.fxt");
        earlier.start();
        Emulator fresh = displayWith("16x32.fxt");
        Emulator taught = fresh;
        taught.learnFrom(earlier);
        fresh.start();
        taught.start();
        QVERIFY(taught.screen() == fresh.screen() && fresh.screen() != earlier.screen());
        QVERIFY(fontOf(taught, 1) == fontOf(earlier, 1) && fontOf(fresh, 1) != fontOf(earlier, 1));
    }

    void bootsFromAnUploadInPacketsOfAnySize()
    {
        const QByteArray file = uploadFileOf(KeyProject);
        for (const int size : {1, 17, 64}) {
            Emulator display(edip240());
            display.start();
            for (qsizetype offset = 0; offset < file.size(); offset += size) {
                display.receive(encodePacket({PacketKind::Data, file.mid(offset, size)}));
                QCOMPARE(display.takeTransmitted(), hex("06"));
            }
            QVERIFY(litPixels(display) > 220 * 14 / 2); // The progress bar is full.
            display.advance(Milliseconds(200));
            QVERIFY(display.memory() == decodeUpload(file)->memory);
            QCOMPARE(litPixels(display), 1);
            QCOMPARE(display.takeReplies(), hex("07"));
        }
    }

    void aColourModelBootsFromItsUpload()
    {
        for (const ModelId id : {ModelId::Tft32, ModelId::Tft43, ModelId::Tft70}) {
            const Model &model = modelFor(id);
            const QByteArray file =
                uploadFileOf(model.name + "\nPowerOnMacro:\n#TA\n#GP 300,4\n#SB 7");
            Emulator display(model);
            display.start();
            for (qsizetype offset = 0; offset < file.size(); offset += 255) {
                display.receive(encodePacket({PacketKind::Data, file.mid(offset, 255)}));
                QCOMPARE(display.takeTransmitted(), hex("06"));
            }
            display.advance(Milliseconds(200));
            QVERIFY(display.memory() == decodeUpload(file)->memory);
            QCOMPARE(display.screen().at(300, 4), 0xFFFF);
            QCOMPARE(display.takeReplies(), hex("07"));
        }
    }

    void tellsWhichCommandDrewWhere()
    {
        const Model &model = modelFor(ModelId::Tft43);
        Emulator display(model, stockedMemory(model, "Macro: 9\n#TA\n#RS 1,2,30,40\n#GP 900,900"));
        display.start();
        DrawingLog log;
        display.setObserver(&log);
        display.execute("#MN9,#AT50,60,70,80,1,0,\r");
        display.touch({TouchPhase::Down, {55, 65}});
        QCOMPARE(log.entries,
                 QStringList({"#RS 1,2-30,40 9+3", "#AT 50,60-70,80 -", "- 50,60-70,80 -"}));
    }

    void aBargraphLooksTheSameHoweverItGotToItsValue()
    {
        const Model &model = modelFor(ModelId::Tft32);
        Emulator blank(model, stockedMemory(model, ""));
        blank.start();
        std::mt19937 random(seeded(5));
        for (int round = 0; round < 64; ++round) {
            Emulator stepped = blank;
            stepped.execute("#BE2,#BM1,#BB5,#B" + QByteArray(1, "RLOU"[round % 4])
                            + "1,3,5,80,90,0,99," + QByteArray::number(round / 4 % 8) + ',');
            for (int i = 0; i < 10; ++i) {
                const auto value = int(random() % 100);
                stepped.execute("#BA1," + QByteArray::number(value) + ',');
                Emulator redrawn = stepped;
                redrawn.execute("#DL#BN1,");
                QVERIFY(redrawn.screen() != blank.screen() || round / 4 % 8 == 0 || value < 5);
                QVERIFY2(stepped.screen() == redrawn.screen(), QByteArray::number(round));
            }
        }
    }

    void reportsWhatItsMemoryHolds()
    {
        FlashMemory memory = compileText(KeyProject).upload->memory;
        const int storedCrc = summariseMemory(edip240(), memory).storedCrc;
        for (const bool isDamaged : {false, true}) {
            memory.system[100] = isDamaged ? '\0' : '\xFF';
            Emulator display(edip240(), memory);
            display.start();
            QCOMPARE(display.takeReplies(), isDamaged ? QByteArray() : hex("07"));
            display.execute("#SI");
            const QByteArray payload = display.takeReplies().sliced(3); // ESC, letter, length.
            const DisplayInformation information = decodeInformation(payload).value();
            QCOMPARE(information.usedBytes, memory.size());
            QCOMPARE(information.expectedStorageCrc, storedCrc);
            QCOMPARE(information.storageCrc != storedCrc, isDamaged);
        }
    }

    void runsTheSystemMacroOfEachCause()
    {
        Emulator display(edip240(),
                         compileText("eDIP240-7\nBrownOutMacro\n#SB 3\nWatchdogMacro\n#SB "
                                     "2\nResetMacro\n#SB 1\nPowerOnMacro\n#SB 0")
                             .upload->memory);
        for (const StartCause cause :
             {StartCause::PowerOn, StartCause::Reset, StartCause::Watchdog, StartCause::BrownOut}) {
            display.start(cause);
            QCOMPARE(display.takeReplies(), QByteArray(1, static_cast<char>(cause)));
        }
    }

    void speaksBareBytesWithTheProtocolOff()
    {
        Emulator display(edip240(), {}, {Protocol::Off});
        display.start();
        display.receive("#AT0,0,20,20,5,0,\r");
        QCOMPARE(display.takeTransmitted(), QByteArray());
        display.touch({TouchPhase::Down, {5, 5}});
        QCOMPARE(display.takeTransmitted(), hex("1B 41 01 05"));
    }

    void refusesPacketsOnlyWhileItsBufferIsFull()
    {
        Emulator display(edip240());
        display.start();
        display.execute("#X10,");
        const QByteArray packet = encodePacket({PacketKind::Data, QByteArray(64, ' ')});
        display.receive(packet.repeated(100));
        const QByteArray answers = display.takeTransmitted();
        QVERIFY(answers.startsWith(Acknowledge) && answers.endsWith(NegativeAcknowledge));
        display.advance(Milliseconds(1000));
        display.receive(packet);
        QCOMPARE(display.takeTransmitted(), hex("06"));
    }

    void aCopyGoesItsOwnWay()
    {
        Emulator original(edip240(), compileText(KeyProject).upload->memory);
        original.start();
        Emulator copy = original;
        copy.execute("#RS0,0,9,9,");
        QCOMPARE(litPixels(copy), 100);
        QCOMPARE(litPixels(original), 1);
    }

    void framesPatternsAndGlyphsAreDistinct()
    {
        QSet<QStringList> pictures;
        for (int frame = 1; frame <= 18; ++frame) {
            Raster raster({24, 24});
            const Painter painter(raster);
            drawFrame(painter, frame, raster.bounds(), inksFor(LinkMode::Replace));
            QCOMPARE(raster.at(12, 12), frame % 2 == 0);
            QCOMPARE(raster.at(0, 0), frame <= 6);
            pictures.insert(artOf(raster));
        }
        for (int pattern = 0; pattern < 16; ++pattern)
            pictures.insert(artOf(builtInPattern(pattern)));
        QCOMPARE(pictures.size(), 18 + 16);

        pictures.clear();
        for (int code = ' '; code <= '~'; ++code)
            pictures.insert(artOf(terminalFont(edip240()).frame(code)->pixels));
        QCOMPARE(pictures.size(), 95);
    }

    void obeysAgainAfterRandomCommands_data()
    {
        QTest::addColumn<int>("id");
        for (const Model &model : allModels())
            QTest::newRow(qPrintable(model.name)) << static_cast<int>(model.id);
    }

    void obeysAgainAfterRandomCommands()
    {
        QFETCH(int, id);
        const Model &model = modelFor(static_cast<ModelId>(id));
        const auto commands = CommandTable::of(model).commands();
        std::mt19937 random(seeded(4));
        const FlashMemory memory = stockedMemory(model, "Macro: 1\n#MN 1\n#MN 1");
        for (int round = 0; round < 100; ++round) {
            Emulator display(model, memory);
            display.start();
            for (int i = 0; i < 100; ++i) {
                const CommandSpec &spec = commands[random() % commands.size()];
                QByteArray bytes = '\x1B' + spec.letters;
                for (auto count = random() % 16; count > 0; --count)
                    bytes.append(static_cast<char>(random() % 4 != 0 ? random() % 3 : random()));
                display.execute(bytes + '\0');
                display.touch({static_cast<TouchPhase>(random() % 3),
                               QPoint(random() % 300, random() % 300)});
                display.advance(Milliseconds(random() % 300));
            }
            QCOMPARE(display.screen().size(), model.size);
            display.start();
            display.execute("#SB1,7,");
            QCOMPARE(display.takeReplies(), hex("07"));
        }
    }

    void aMountedPictureOutlivesTheMemoryThatItWasReadFrom()
    {
        const Model &model = modelFor(ModelId::Tft43);
        const ObjectKey key{ObjectKind::Picture, 1};
        const QByteArray bytes(5000, 'p');
        FlashImage image;
        image.add({key, bytes});
        std::optional<Flash> first(std::in_place, model, *layOutImage(model, image), FlashLayout(),
                                   std::nullopt);
        QVERIFY(first->mount());
        Flash copy = *first;
        first.reset();
        image.add({key, QByteArray(9000, 'q')});
        const QByteArray file = encodeUpload({&model, {}, *layOutImage(model, image)});
        for (qsizetype at = 0; at < file.size();) {
            const Decoded next = decodeCommand(model, QByteArrayView(file).sliced(at));
            if (QByteArrayView(file).sliced(at).startsWith("\x1B&"))
                QVERIFY(copy.write(next.command));
            at += next.length;
        }
        QCOMPARE(copy.find({ObjectKind::Picture, 1, 3}).value().data, bytes);
        QVERIFY(copy.mount());
        QCOMPARE(copy.find(key).value().data, QByteArray(9000, 'q'));
    }

    /// Against a list of places that is brought up to date with each drawing.
    void aPixelBelongsToTheLastCommandThatChangedIt()
    {
        constexpr int Side = 24;
        const Command clearing;
        const Command drawing{.numbers = {0, 0}};
        std::mt19937 random(seeded(7));
        Raster screen(QSize(Side, Side));
        std::vector<std::optional<MacroPlace>> expected(Side * Side);
        PixelOrigins origins;
        for (int step = 0; step < 600; ++step) {
            const bool clears = random() % 60 == 59;
            const Command *command = clears ? &clearing : random() % 5 != 0 ? &drawing : nullptr;
            std::optional<MacroPlace> place;
            if (command && random() % 5 != 0)
                place = {{ObjectKind::Macro, 1}, step};
            const QRect area = clears ? screen.bounds()
                                      : QRect(random() % Side, random() % Side, 1 + random() % 14,
                                              1 + random() % 14);
            for (int i = 0; i < Side * Side; ++i) {
                if (!area.contains(i % Side, i / Side))
                    continue;
                const Pixel colour = random() % 3;
                if ((std::exchange(screen.pixels()[i], colour) != colour || clears) && command)
                    expected[i] = place;
            }
            origins.note({area, command, place, &screen});
            for (int i = 0; i < Side * Side; ++i)
                QVERIFY(origins.at({i % Side, i / Side}) == expected[i]);
        }
    }

    /// Each pixel of this border has another colour, but for those of the middle tile.
    void borderKeepsItsCornersAtAnySizeAndClip()
    {
        Raster tiles(QSize(24, 24));
        for (int i = 0; i < 24 * 24; ++i)
            tiles.pixels()[i] = QRect(8, 8, 8, 8).contains(i % 24, i / 24) ? 1000 : 1 + i;
        const ImageSet border{.depth = 16, .frames = {{tiles}}};
        const Palette palette(modelFor(ModelId::Tft43).pixelFormat);
        const auto source = [](int index, int length) {
            const int fromEnd = length - 1 - index;
            if (std::min(index, fromEnd) >= 8)
                return 8 + index % 8;
            return index <= fromEnd ? index : 23 - fromEnd;
        };
        std::mt19937 random(seeded(11));
        const auto anyArea = [&random] {
            const auto below = [&random](int limit) { return int(random() % limit); };
            return QRect{QPoint{below(24) - 12, below(24) - 12},
                         QSize{1 + below(44), 1 + below(44)}};
        };
        for (int round = 0; round < 500; ++round) {
            const QRect area = anyArea();
            const QRect clip = anyArea();
            Raster screen(QSize(36, 36));
            drawBorder(Painter(screen).clippedTo(clip), palette, {&border}, area);
            for (int i = 0; i < 36 * 36; ++i) {
                const QPoint pixel(i % 36, i / 36);
                const QPoint inside = pixel - area.topLeft();
                QCOMPARE(screen.pixels()[i], (area & clip).contains(pixel)
                                                 ? tiles.at(source(inside.x(), area.width()),
                                                            source(inside.y(), area.height()))
                                                 : 0);
            }
        }
    }
};

EDIP_SUITE(EmulatorTest);

#include "EmulatorTest.moc"
