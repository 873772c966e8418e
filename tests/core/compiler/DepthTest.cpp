#include "design/ScreenMacros.h"
#include "support/Folder.h"
#include "support/SmallStack.h"
#include "support/Suite.h"
#include "texts/editing/StringCode.h"

using namespace edip;
using namespace edip::test;

namespace {

QString nestedExpression(const QString &before, const QString &after, int times)
{
    return before.repeated(times) + '1' + after.repeated(times);
}

/// It has 60,000 operators, each the first operand of the next.
QString longChain(const QString &link)
{
    return nestedExpression("(", link.repeated(240) + ')', 250);
}

} // namespace

/// Sources that nest as deep as they may, on a thread with little stack.
class DepthTest : public QObject
{
    Q_OBJECT

private slots:
    void expressionReachesTheLimit_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<int>("times");
        QTest::addColumn<int>("value");
        const auto add = [](const char *before, const char *after, int times, int value) {
            QTest::addRow("%s1%s", before, after) << before << after << times << value;
        };

        // The assignment to `a` and the innermost number take two of the 500 levels.
        add("(", ")", 498, 1);
        add("- ", "", 498, 1);
        add("+ ", "", 498, 1);
        add("", "+1", 498, 499);
        add("1+(", ")", 249, 250);
        add("0<<(", ")", 249, 0);
        add("b=", "", 498, 1);
        add("b|=", "", 498, 1);
        add("LO(", ")", 498, 1);
        add("MAX(7,", ")", 498, 7);
        add("!STR(0*", ",1)!", 249, '0');
        add("!STR(", ",1)!-48", 498, 1);
        add("STRING_W(!STR(", ",1)!,0,0)", 249, 8);
    }

    void expressionReachesTheLimit()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(int, times);
        QFETCH(int, value);
        const auto build = [&](int count) {
            CompileResult result;
            onSmallStack([&] {
                result =
                    compileText("eDIPTFT43-A\nb=0\na=" + nestedExpression(before, after, count),
                                {.keepsIndex = true});
            });
            return result;
        };
        const CompileResult deepest = build(times);
        QCOMPARE(problemsOf(deepest), QStringList());
        QCOMPARE(deepest.symbols.numbers.find("a")->value, value);
        QCOMPARE(problemsOf(build(times + 1)),
                 QStringList("3: the expression is more than 500 levels deep"));
    }

    void chainIsLongerThanTheLimit()
    {
        CompileResult build;
        onSmallStack([&build] {
            build = compileText("eDIPTFT43-A\na=" + longChain("+1") + "\nMacro: 1\n#GP 0,"
                                    + longChain("*1"),
                                {.keepsIndex = true});
            build.incremental = {};
        });
        QCOMPARE(problemsOf(build), QStringList());
        QCOMPARE(build.symbols.numbers.find("a")->value, 60001);
        QCOMPARE(build.sourceMap.at({ObjectKind::Macro, 1}).commands[0].command.number(1), 1);

        onSmallStack([&build] {
            build =
                compileText("eDIPTFT43-A\nWinFont: 9, \"Any\", 0, 0, " + longChain("+1") + ", 20");
        });
        QCOMPARE(problemsOf(build), QStringList("2: a font holds at most 256 characters"));
    }

    void fileNameHasALimit()
    {
        const auto problemWith = [](int folders) {
            QString problem;
            onSmallStack([&] {
                problem = problemsOf(compileText("eDIPTFT43-A\nInclude <"
                                                 + QString("a/").repeated(folders) + "bc>"))
                              .value(0);
            });
            return problem;
        };
        QVERIFY(problemWith(511).startsWith("2: cannot find the file"));
        QCOMPARE(problemWith(100000), "2: the file name has more than 1024 characters");
    }

    void deepestExpressionInDeepestInclude()
    {
        const Folder folder;
        for (int level = 1; level < 31; ++level)
            folder.put(QString("%1.kmi").arg(level),
                       QString("Include <%1.kmi>").arg(level + 1).toUtf8());
        folder.put("31.kmi", "a=" + nestedExpression("MAX(7,", ")", 498).toUtf8());
        CompileResult build;
        onSmallStack([&] { build = folder.build("eDIPTFT43-A\nInclude <1.kmi>"); });
        QCOMPARE(problemsOf(build), QStringList());
        QCOMPARE(build.symbols.numbers.find("a")->value, 7);
    }

    /// The display would stop after seven calls, but the source is valid.
    void macrosCallEachOtherInOneChain()
    {
        QString source = "eDIPTFT70-A\nPowerOnMacro:\n";
        for (const auto &[keyword, command] : {std::pair("Macro", "MN"),
                                               {"TouchMacro", "MT"},
                                               {"MenuMacro", "MM"},
                                               {"PortMacro", "MP"},
                                               {"MatrixMacro", "MX"}}) {
            for (int number = 0; number <= 255; ++number)
                source += QString("#%1 %2\n%3: %2\n").arg(command).arg(number).arg(keyword);
        }
        onSmallStack([&source] {
            const CompileResult build = compileText(source + "#ST 1\n#DL", {.keepsIndex = true});
            QVERIFY2(build.upload, qPrintable(diagnosticsText(build)));
            QVERIFY(clearsDisplay(build, systemMacro(StartCause::PowerOn)));
            QVERIFY(planStringCode(Design(build))->edits.empty());
        });
    }
};

EDIP_SUITE(DepthTest);
#include "DepthTest.moc"
