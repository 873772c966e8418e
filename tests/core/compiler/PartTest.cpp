#include "export/Decompiler.h"
#include "export/host/ProjectNames.h"
#include "insight/Navigation.h"
#include "support/Suite.h"
#include "support/ThemedShop.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

CompileResult built(const QString &source)
{
    CompileResult build = compileText(source, {.keepsIndex = true});
    if (!build.upload)
        throw std::runtime_error((diagnosticsText(build) + source).toStdString());
    return build;
}

/// What the host hears of a tap at each point in turn.
QList<int> codesAt(const CompileResult &build, const QList<QPoint> &points)
{
    Finger finger(build);
    QList<int> codes;
    for (const QPoint point : points) {
        finger.tap(point);
        const QByteArray replies = finger.takeReplies();
        codes.append(replies.size() == 4 ? uchar(replies.back()) : -int(replies.size()));
    }
    return codes;
}

/// Makes up parts, and writes each placing both as that and with its commands by hand.
struct PartInventor {
    struct Given {
        QPoint origin;
        QString text;
        QString number;
        QString value;
    };
    using Line = std::function<QString(const Given &, bool isByHand)>;

    int below(int end) { return random.bounded(end); }

    Line inventLine(int part)
    {
        const QPoint from(below(14), below(8));
        const QPoint to = from + QPoint(24 + below(8), 16 + below(6));
        const int choice = below(part > 0 ? 9 : 7);
        const int other = below(std::max(part, 1));
        const int setting = 1 + below(4);
        return [=, this](const Given &given, bool isByHand) -> QString {
            const auto at = [&given](QPoint point) {
                return QString("%1,%2")
                    .arg(given.origin.x() + point.x())
                    .arg(given.origin.y() + point.y());
            };
            const QString area = at(from) + ", " + at(to);
            switch (choice) {
            case 0: return "#GR " + area;
            case 1: return "#ZL " + at(from) + ", " + given.text;
            case 2: return "#GD " + at(from) + '+' + given.number + ", " + at(to);
            case 3: return "#GZ " + QString::number(setting) + ",1";
            case 4: return "#AT " + area + ", 5,0, \"C\"," + given.text;
            case 5: return hasValues ? "ReadOut: " + area + ", " + given.value : "#RI " + area;
            case 6: return "#ZF " + QString::number(setting);
            default:
                return placing(other,
                               {given.origin + from, given.text, given.number + "+1", given.value},
                               isByHand);
            }
        };
    }

    QString placing(int part, const Given &given, bool isByHand) const
    {
        if (isByHand)
            return body(part, given, true);
        return QString("Place: P%1, %2,%3, ").arg(part).arg(given.origin.x()).arg(given.origin.y())
               + given.text + ", " + given.number + (hasValues ? ", " + given.value : "");
    }

    QString body(int part, const Given &given, bool isByHand) const
    {
        QStringList text;
        for (const Line &line : parts[part])
            text.append(line(given, isByHand));
        return text.join('\n');
    }

    /// With parts, and by hand.
    std::pair<QString, QString> invent(const Model &model)
    {
        QString definitions;
        for (int part = 0; part < 3; ++part) {
            parts.emplace_back();
            for (int count = 1 + below(4); count > 0; --count)
                parts.back().push_back(inventLine(part));
            definitions +=
                QString("Part: P%1, !Title!, Drop%2\n").arg(part).arg(hasValues ? ", Shown" : "")
                + body(part, {{}, "!Title!", "Drop", "Shown"}, false) + '\n';
        }
        const QString head = model.name + " \"parts\"\nInclude <default_font.kmi>\n"
                             + (model.hasColour() ? "Include <default_border.kmi>\n" : "")
                             + (hasValues ? "Value: A, \"1\"\nValue: B, \"2.5\"\n" : "");
        QString placed =
            QString("PowerOnMacro:\n#TA\n#MN 1\n") + (hasValues ? "Screen: 1\n" : "Macro: 1\n");
        QString byHand = placed;
        for (int count = 1 + below(4); count > 0; --count) {
            const int part = below(3);
            const Given given{{below(150), below(70)},
                              '"' + QString::number(below(1000)) + '"',
                              QString::number(below(9)),
                              below(2) == 0 ? "A" : "B"};
            placed += placing(part, given, false) + '\n';
            byHand += placing(part, given, true) + '\n';
        }
        return {head + (below(2) == 0 ? definitions + placed : placed + definitions),
                head + byHand};
    }

    QRandomGenerator &random;
    bool hasValues = false;
    std::vector<std::vector<Line>> parts;
};

} // namespace

class PartTest : public QObject
{
    Q_OBJECT

private slots:
    void equalsItsCommandsByHand()
    {
        QRandomGenerator random(seeded(31));
        for (int round = 0; round < 60; ++round) {
            const auto [placed, byHand] =
                PartInventor{random, round % 3 != 0}.invent(allModels()[round % 4]);
            const CompileResult build = built(placed);
            QVERIFY2(Finger(build).display.hardcopy() == Finger(built(byHand)).display.hardcopy(),
                     qPrintable(placed));

            if (round >= 8)
                continue;
            const Folder folder;
            const CompileResult again = compile(
                *writeProject(*decompile(*build.upload), folder.folder.path()), DiskFileSystem());
            QVERIFY2(again.upload && encodeUpload(*again.upload) == encodeUpload(*build.upload),
                     qPrintable(placed));
        }
    }

    void givesKeysTheirOwnCodes()
    {
        const CompileResult build = built(R"(eDIP240-7 "keys"
Go = 7
Part: Row, !Title!, Given
    #AT 0,0, 19,19, Go,0, !Title!
    #AT 20,0, 39,19, Stop,0, ""
    #AT 40,0, 59,19, Given,0, ""
PowerOnMacro:
    Place: Row, 0,0, "Top", 20
    Place: Row, 0,30, "Mid", 21
    Place: Row, 0,60, "Mid", 21
)");
        const QList<int> codes = codesAt(
            build, {{5, 5}, {25, 5}, {45, 5}, {5, 35}, {25, 35}, {45, 35}, {5, 65}, {25, 65}});
        QCOMPARE(codes[0], 7);
        QCOMPARE(codes[2], 20);
        QCOMPARE(codes[5], 21);
        QCOMPARE(QSet(codes.begin(), codes.end()).size(), 8);

        QMap<QString, QSet<int>> named;
        for (const ProjectName &each : namesOfCodes(build))
            named[each.name].insert(each.number);
        QCOMPARE(named["Go"], QSet{7});
        QCOMPARE(named["Row Top Stop"], QSet{codes[1]});
        QCOMPARE(named["Row Mid Go"], QSet{codes[3]});
        QCOMPARE(named["Row Mid 2 Go"], QSet{codes[6]});
    }

    void sharesCodesOnlyWhereNobodyCanTell_data()
    {
        QTest::addColumn<QString>("action");
        QTest::addColumn<QString>("heading");
        QTest::addColumn<int>("codes");
        QTest::newRow("screens") << "#YS 1"
                                 << "Screen" << 1;
        QTest::newRow("macros, which may be on show together") << "#YS 1"
                                                               << "Macro" << 2;
        QTest::newRow("a macro that draws at the placing") << "#GP 1,1"
                                                           << "Screen" << 2;
        QTest::newRow("a constant that has changed") << "#YS Length"
                                                     << "Screen" << 2;
    }

    void sharesCodesOnlyWhereNobodyCanTell()
    {
        QFETCH(QString, action);
        QFETCH(QString, heading);
        const CompileResult build = built(QString(R"(eDIP240-7 "sharing"
Part: Key
    #AT 0,0, 19,19, Go,0, ""
TouchMacro: Go
    %1
Length = 1
%2: 1
    Place: Key, 0,0
Length = 2
%2: 2
    Place: Key, 50,0
)")
                                              .arg(action, heading));
        QSet<int> codes;
        for (const ProjectName &each : namesOfCodes(build))
            codes.insert(each.number);
        QTEST(int(codes.size()), "codes");
    }

    void sharesNoCodeWhoseMacroNamesAnotherGauge()
    {
        const CompileResult build = built(R"(eDIP240-7 "gauges"
Part: Filler, Bar
    #AT 0,0, 19,19, 9,0, ""
TouchMacro: 9
    #BA Bar, 50
Part: Outer
    #BR 1, 40,0, 79,9, 0,100, 0, 1
    Place: Filler, 0,0, 1
Screen: One
    Place: Outer, 0,0
Screen: Two
    #BR 1, 40,50, 79,59, 0,100, 0, 1
    Place: Outer, 0,0
)");
        QSet<int> filled;
        for (const auto &[key, macro] : build.sourceMap) {
            if (key.kind == ObjectKind::TouchMacro)
                filled.insert(macro.commands.front().command.number("bar"));
        }
        QCOMPARE(filled, (QSet{1, 2}));
    }

    void handsItsOwnNumbersDownToInnerParts()
    {
        const CompileResult build = built(R"(eDIP240-7 "nested"
Part: Inner, Code, Bar
    #AT 0,0, 19,19, Code,0, ""
    #BR Bar, 40,0, 79,9, 0,100, 0, 1
    #BR Bar+1, 40,10, 79,19, 0,100, 0, 1
Part: Outer, Sent
    #AT 20,0, 39,19, Go,0, ""
    Place: Inner, 0,0, Go, 1
TouchMacro: Go
    #SB 27,"A",1, Sent
PowerOnMacro:
    Place: Outer, 0,0, 40
    Place: Outer, 0,30, 41
)");
        QCOMPARE(codesAt(build, {{5, 5}, {25, 5}, {5, 35}, {25, 35}}), (QList{40, 40, 41, 41}));
        QSet<int> bars;
        for (const ProjectName &each : namesOfControls(build))
            bars.insert(each.number);
        QCOMPARE(bars, (QSet{1, 2, 3, 4}));
    }

    void runsTouchMacrosForEachPlacing()
    {
        const CompileResult build = built(R"(eDIP240-7 "macros"
Part: Row, Sent
    #AT 0,0, 19,19, Own,0, ""
    #AT 20,0, 39,19, 9,0, ""
TouchMacro: Own
    #SB 27,"A",1, Sent
PowerOnMacro:
    Place: Row, 0,0, 40
    Place: Row, 0,30, 41
TouchMacro: 9
    #SB "ab"
)");
        QCOMPARE(codesAt(build, {{5, 5}, {5, 35}}), (QList{40, 41}));
        for (const QPoint point : {QPoint(25, 5), QPoint(25, 35)}) {
            Finger finger(build);
            finger.tap(point);
            QCOMPARE(finger.display.takeReplies(), "ab");
        }
    }

    void givesGaugesTheirOwnNumbers()
    {
        const QString source = R"(eDIPTFT43-A "gauges"
Part: Level, Height
    #BR 1, 0,0, 99,9, 0,100, 0
    #BA 1, Height
PowerOnMacro:
    #BR 2, 0,200, 99,209, 0,100, 0
)";
        QString twenty;
        for (int row = 0; row < 19; ++row)
            twenty += QString("Place: Level, 0,%1, %2\n").arg(10 * row).arg(row);
        const CompileResult build = built(source + twenty);
        std::set<int> bars;
        for (const auto &[key, object] : build.sourceMap) {
            if (object.placing) {
                QCOMPARE(object.commands[1].command.number("bar"),
                         object.commands[0].command.number("bar"));
                bars.insert(object.commands[0].command.number("bar"));
            }
        }
        QCOMPARE(bars.size(), 19);
        QVERIFY(!bars.contains(2));
        QVERIFY(diagnosticsText(compileText(source + twenty + "Place: Level, 200,0, 1"))
                    .contains("but a screen has only 20"));
    }

    void leadsFromBytesThroughPlacingsToLines()
    {
        const CompileResult build = built(R"(eDIP240-7 "map"
Part: Inner
    #GD 0,0, 5,5
    #GD 0,0, 250,5
Part: Outer
    #DL
    Place: Inner, 1,1
Macro: 1
    #TA
    Place: Outer, 2,2
    #TE
)");
        const auto linesAt = [&](int offset) {
            QList<int> lines;
            for (const CommandSource *each :
                 commandsAt(build.sourceMap, {ObjectKind::Macro, 1}, offset))
                lines.append(each->location.line);
            return lines;
        };
        QCOMPARE(*build.image.find({ObjectKind::Macro, 1}),
                 hex("1B5441 1B444C 1B474403030808 1B47440303FD08 1B5445"));
        QCOMPARE(linesAt(3), (QList{10, 6}));
        QCOMPARE(linesAt(13), (QList{10, 7, 4}));
        QCOMPARE(linesAt(20), QList{11});

        QCOMPARE(build.diagnostics.size(), 1);
        QCOMPARE(build.diagnostics[0].location.line, 4);
        QVERIFY(formatDiagnostic(build.diagnostics[0])
                    .contains(QRegularExpression("placed at .*:7:5\n *placed at .*:10:5$")));
        QCOMPARE(definitionAt(build, {build.sourceFiles[0], 10, 13}).value().line, 5);
    }

    void refusesRunaways_data()
    {
        QTest::addColumn<QString>("parts");
        QTest::addColumn<QString>("message");
        const auto chain = [](int levels, int times) {
            QString text;
            for (int level = 0; level < levels; ++level)
                text += QString("Part: P%1\n").arg(level)
                        + QString("Place: P%1, 0,0\n").arg(level + 1).repeated(times);
            return text + QString("Part: P%1\n").arg(levels) + QString("#DL\n").repeated(20);
        };
        QTest::newRow("itself") << "Part: P0\nPlace: P0, 0,0\nPlace: P0, 0,0\n"
                                << "'P0' places itself";
        QTest::newRow("through another") << "Part: P0\nPlace: Q, 0,0\nPart: Q\nPlace: P0, 1,1\n"
                                         << "'P0' places itself";
        QTest::newRow("deep") << chain(20, 1) << "parts nest more than 16 deep";
        QTest::newRow("wide") << chain(12, 10) << "add up to more than 100000 lines";
    }

    void refusesRunaways()
    {
        QFETCH(QString, parts);
        QFETCH(QString, message);
        const QString errors = diagnosticsText(
            compileText("eDIP240-7 \"x\"\n" + parts + "Macro: 1\nPlace: P0, 0,0\n"));
        QVERIFY2(errors.contains(message), qPrintable(errors));
    }

    void forgetsThePlacingsOfAReplacedMacro()
    {
        const CompileResult build =
            built("eDIP240-7 \"x\"\nPart: P\n#AT 0,0,9,9, 3,0, \"\"\nPowerOnMacro:\nPlace: P, "
                  "0,0\nPowerOnMacro:\nPlace: P, 20,0\n");
        QCOMPARE(codesAt(build, {{25, 5}, {5, 5}}), (QList{3, 0}));
    }
};

EDIP_SUITE(PartTest);

#include "PartTest.moc"
