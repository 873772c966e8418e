#include "preview/simulator/Simulator.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <QSignalSpy>
#include <QTest>
#include <QThread>

using namespace edip;
using namespace edip::test;
using namespace std::chrono_literals;

namespace {

const MacroPlace StartOfKeyMacro{{ObjectKind::TouchMacro, 1}, 0};

/// A key that sounds the buzzer and lights a pixel in the given column.
Upload keyProject(int column)
{
    return compileText(QString("eDIP240-7\nPowerOnMacro:\n#AS 0\n#AT 50,50,99,99,1,0,\"\"\n"
                               "TouchMacro: 1\n#YS 1\n#GP %1,5\n")
                           .arg(column))
        .upload.value();
}

Stimulus finger(TouchPhase phase)
{
    return {.touch = {phase, {60, 60}}};
}

} // namespace

/// The built-in display without its window.
class TimelineTest : public QObject
{
    Q_OBJECT

private slots:
    void aNewBuildRepeatsTouchesInSilenceAndPastBreakpoints()
    {
        Timeline timeline;
        const QSignalSpy sounds(&timeline, &Timeline::soundStarted);
        const QSignalSpy stimuli(&timeline, &Timeline::stimulated);
        timeline.load(keyProject(5));
        QVERIFY(timeline.stimulate(finger(TouchPhase::Down)));
        QCOMPARE(sounds.size(), 1);

        timeline.setBreakpoints({StartOfKeyMacro});
        QVERIFY(!timeline.update(keyProject(5)));
        QVERIFY(timeline.update(keyProject(7)));
        QVERIFY(!timeline.display().isHeld());
        QCOMPARE(timeline.display().screen().at(5, 5), 0);
        QCOMPARE(timeline.display().screen().at(7, 5), 1);
        QCOMPARE(sounds.size(), 1);
        QCOMPARE(stimuli.size(), 1);
    }

    void aHeldDisplayHasNoTimeAndRemembersALiftedFinger()
    {
        using enum Timeline::Hold;
        Timeline timeline;
        timeline.load(keyProject(5));
        timeline.setBreakpoints({StartOfKeyMacro});
        timeline.stimulate(finger(TouchPhase::Down));
        QCOMPARE(timeline.renewHold(), None);
        QCOMPARE(timeline.renewHold(), Held);

        timeline.pass(100ms);
        QCOMPARE(timeline.display().machine().now, 0ms);
        QVERIFY(!timeline.stimulate(finger(TouchPhase::Up)));
        timeline.go(Stride::Run);
        QCOMPARE(timeline.renewHold(), FingerLifted);
        QCOMPARE(timeline.renewHold(), None);
    }

    void aPausedClockGivesNoTime()
    {
        DisplayClock clock;
        clock.setSpeed(1000);
        QThread::msleep(3);
        QVERIFY(clock.takeElapsed().value() >= 20ms);
        clock.setPaused(true);
        QVERIFY(!clock.takeElapsed());
    }

    void aBreakpointThatIsReachedBetweenTicksIsTold()
    {
        Simulator simulator;
        const QSignalSpy holds(&simulator, &Simulator::holdChanged);
        simulator.setSpeed(1000);
        simulator.setBreakpoints({{{ObjectKind::Macro, 1}, 0}});
        simulator.load(
            compileText("eDIP240-7\nPowerOnMacro:\n#MG 1,1\nMacro: 1\n#DI\n").upload.value());
        QThread::msleep(20);
        simulator.setSpeed(100);
        QVERIFY(simulator.display().isHeld());
        QTRY_COMPARE(holds.size(), 1);
    }
};

EDIP_SUITE(TimelineTest);
#include "TimelineTest.moc"
