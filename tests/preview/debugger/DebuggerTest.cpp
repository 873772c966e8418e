#include "preview/debugger/StateView.h"
#include "support/Studio.h"
#include "support/Suite.h"

#include <QListWidget>

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray SteppedSource = R"(eDIP240-7
PowerOnMacro:
#TA
#AT 100,50,140,70,1,0,""
TouchMacro: 1
#GP 1,1
#MN 2
#X 1
#MN 2
#GP 4,4
Macro: 2
#SB 65
#GV 3
#GP 3,3
)";

QStringList callStack(const Studio &studio)
{
    QStringList calls;
    for (const QListWidgetItem *item :
         studio.find<QListWidget>("callStack").findItems({}, Qt::MatchContains))
        calls.append(item->text());
    return calls;
}

QString stateOf(const Studio &studio, const QString &name)
{
    return studio.find<StateView>().findItems(name, Qt::MatchExactly).at(0)->text(1);
}

} // namespace

class DebuggerTest : public QObject
{
    Q_OBJECT

private slots:
    void stepsIntoOverOutAndBack()
    {
        Studio studio(SteppedSource);
        QTest::mouseClick(
            studio.editor().viewport(), Qt::LeftButton, {},
            {studio.editor().marginWidth(0) + 5, studio.editor().pointAt({5, 0}).y() + 3});
        QCOMPARE(studio.editor().breakpointLines(), QList{5});
        studio.tap(120, 60);
        QCOMPARE(callStack(studio), QStringList{"touch macro 1, line 6"});
        QVERIFY(!studio.isLit(1, 1));
        QCOMPARE(stateOf(studio, "Touch areas"), "key 1/0: 100,50, 140,70");

        studio.press(Qt::Key_F10);
        QVERIFY(studio.isLit(1, 1));
        studio.press(Qt::Key_F11);
        studio.press(Qt::Key_F11);
        QCOMPARE(callStack(studio), (QStringList{"macro 2, line 13", "touch macro 1, line 7"}));
        QCOMPARE(stateOf(studio, "Send buffer"), "41");
        studio.press(Qt::Key_F11, Qt::ShiftModifier);
        QCOMPARE(studio.editor().cursorLine(), 8);
        QVERIFY(studio.isLit(3, 3));
        studio.trigger("stepBack");
        QCOMPARE(studio.editor().cursorLine(), 14);
        QVERIFY(!studio.isLit(3, 3));

        // Across the pause and back again.
        studio.press(Qt::Key_F10);
        studio.press(Qt::Key_F10);
        QTRY_COMPARE(callStack(studio), QStringList{"touch macro 1, line 9"});
        studio.trigger("stepBack");
        QCOMPARE(callStack(studio), QStringList{"touch macro 1, line 8"});
        studio.press(Qt::Key_F10);
        QTRY_COMPARE(callStack(studio), QStringList{"touch macro 1, line 9"});
        studio.press(Qt::Key_F10);
        QCOMPARE(callStack(studio), QStringList{"touch macro 1, line 10"});
        QVERIFY(!studio.isLit(3, 3)); // The second call has inverted it.

        QVERIFY(studio.isLit(120, 60));
        studio.press(Qt::Key_F6);
        QVERIFY(callStack(studio).isEmpty() && studio.isLit(4, 4));
        QVERIFY(!studio.isLit(120, 60)); // The finger has lifted.
    }

    void breakpointsFollowTheirLineAndDoNotStopTyping()
    {
        Studio studio(SteppedSource);
        studio.placeAfter("#AT");
        studio.press(Qt::Key_F9);
        studio.placeAfter("#TA");
        studio.press(Qt::Key_Return);
        QTest::keyClicks(&studio.editor(), "#GP 9,9");
        QTRY_VERIFY(studio.isLit(9, 9));
        QVERIFY(callStack(studio).isEmpty());
        studio.trigger("restart");
        QCOMPARE(callStack(studio), QStringList{"the power-on macro, line 5"});
    }

    void aBreakpointHoldsDuringABuildOfTheSameText()
    {
        Studio studio(SteppedSource);
        studio.find<Project>().refresh(); // As when any file in the folder has changed.
        studio.editor().toggleBreakpoint(4);
        QVERIFY(!studio.find<Project>().isCurrent());
        studio.trigger("restart");
        QCOMPARE(callStack(studio), QStringList{"the power-on macro, line 4"});
    }

    void stepsBackAcrossARestart()
    {
        Studio studio(SteppedSource);
        studio.editor().toggleBreakpoint(4);
        studio.trigger("restart");
        studio.trigger("powerOn");
        for (const int line : {3, 4, 3}) {
            studio.trigger("stepBack");
            QCOMPARE(callStack(studio),
                     QStringList{"the power-on macro, line " + QString::number(line)});
        }
        QVERIFY(!studio.find<QAction>("stepBack").isEnabled());
    }

    void aPixelLeadsToItsLine()
    {
        Studio studio(SteppedSource);
        studio.tap(120, 60);
        studio.trigger("pickPixel");
        studio.tap(1, 1);
        QCOMPARE(studio.editor().cursorLine(), 6);
    }
};

EDIP_SUITE(DebuggerTest);
#include "DebuggerTest.moc"
