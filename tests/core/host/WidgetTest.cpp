#include "device/CommandTable.h"
#include "support/Hosted.h"
#include "support/Suite.h"
#include "support/WidgetPanel.h"

#include <QRandomGenerator>

using namespace edip;
using namespace edip::test;

namespace {

constexpr QPoint ToRecipes(90, 120);
constexpr QPoint ToSetup(150, 120);
constexpr QPoint ToHelp(210, 120);
constexpr QPoint TargetEntry(190, 52);
constexpr QPoint NameEntry(200, 28);
constexpr QPoint StopKey(225, 97);

/// A user at the panel, who finds keys by what they show.
struct User : Hosted {
    explicit User(const Model &model, const QString &body = EveryWidget,
                  const CompileOptions &options = {})
        : Hosted(PanelProject(themedBuild(model, body, options)))
    {}

    void drew(const Drawing &drawing) override
    {
        Hosted::drew(drawing);
        if (drawing.command
            && (drawsText(drawing.command->id()) || drawing.command->id() == CommandId::TypeText))
            texts.append(labelText(project.build, drawing.command->data, display.page()));
    }

    void faultOccurred(const QString &message) override { QFAIL(qPrintable(message)); }

    void does(const QString &steps) { QCOMPARE(run(steps), ""); }
    void touch(const char *step, QPoint pixel)
    {
        does(QString("%1 %2 %3").arg(step).arg(pixel.x()).arg(pixel.y()));
    }
    void tap(QPoint point) { touch("touch", scaledTo(display.model(), point)); }

    /// An empty rectangle if there is none.
    QRect keyWith(const QString &label) const
    {
        const Machine &machine = display.machine();
        const auto shown = [this](const QByteArray &codes) {
            return labelText(project.build, codes, display.page());
        };
        for (const TouchArea &area : machine.touch.areas()) {
            if (shown(area.look.face.labels[0]) == label)
                return area.area;
        }
        for (const KeyboardKey &key :
             machine.keyboard ? machine.keyboard->keys : std::vector<KeyboardKey>()) {
            const auto own = machine.keyboardSettings.labels.find(key.code);
            if (shown(own == machine.keyboardSettings.labels.end() ? QByteArray(1, char(key.code))
                                                                   : own->second)
                == label)
                return key.area;
        }
        return {};
    }

    void press(const QString &label)
    {
        QVERIFY2(!keyWith(label).isEmpty(), qPrintable("no key " + label));
        touch("touch", keyWith(label).center());
    }

    void type(const QString &keys)
    {
        for (const QChar key : keys)
            press(key);
    }

    /// A key with an icon, by what its macro reports.
    void press(WidgetKey meant)
    {
        const QByteArray report = encodeReply(ReplyKind::WidgetKey, QByteArray(1, char(meant)));
        for (const TouchArea &area : display.machine().touch.areas()) {
            const QByteArray *macro =
                project.build.image.find({ObjectKind::TouchMacro, area.downCode});
            if (macro && macro->endsWith(report))
                return touch("touch", area.area.center());
        }
        press(meant == WidgetKey::Enter ? "OK" : "Del");
    }

    QRect listArea() const
    {
        const std::span<const TouchArea> areas = display.machine().touch.areas();
        return std::ranges::find(areas, TouchKind::FreeArea, &TouchArea::kind)->area;
    }

    const ListPlan &list() const { return project.tables->widgets.lists.begin()->second; }
    bool hasPopup() const { return runner->host()->state().popup.has_value(); }
    QStringList takeTexts() { return std::exchange(texts, {}); }

    QStringList texts;
};

} // namespace

class WidgetTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("modelIndex");
        for (int model = 0; model < std::ssize(allModels()); ++model)
            QTest::newRow(qPrintable(allModels()[model].name)) << model;
    }

    void init()
    {
        QFETCH_GLOBAL(const int, modelIndex);
        m_model = &allModels()[modelIndex];
    }

    void everyWidgetBuildsWithoutAWarning()
    {
        QCOMPARE(problemsOf(themedBuild(*m_model, EveryWidget)), QStringList());
    }

    void aKeypadKeepsToTheLimitsAndSaysWhy()
    {
        User user(*m_model);
        user.does("set Zone 2");
        const Raster before = user.display.screen();
        user.tap(TargetEntry);
        QCOMPARE(user.text, "900 °C");
        QVERIFY(user.keyWith("+/-").isEmpty() && user.keyWith(".").isEmpty());

        for (const auto &[keys, word] :
             {std::pair("1301", "Too high"), {"19", "Too low"}, {"99999999999999", "Too high"}}) {
            user.type(keys);
            user.press(WidgetKey::Enter);
            QCOMPARE(user.texts.back(), word);
            user.press(
                WidgetKey::Enter); // The value has not changed, so this must not seem to work.
            QVERIFY(user.hasPopup());
        }
        user.type("7");
        user.press(WidgetKey::Cancel);
        QVERIFY(user.display.screen() == before);

        user.tap(TargetEntry);
        user.type("001309");
        user.press(WidgetKey::Backspace);
        QCOMPARE(user.text, "130 °C");
        user.type("0");
        user.press(WidgetKey::Enter);
        QVERIFY(!user.hasPopup());
        user.does("expect-value Target(2) 1300\nexpect-value Target(1) 900");
    }

    void aKeypadHasTheSignAndTheDecimalsOfItsValue()
    {
        User user(*m_model);
        const QString point = m_model->hasColour() ? "," : ".";
        user.does(m_model->hasColour() ? "page 1" : "");
        user.tap(ToSetup);
        user.tap({65, 52});
        user.type(point + "5" + point + "7");
        user.press("+/-");
        QCOMPARE(user.text, "-0" + point + "5 K");
        user.press(WidgetKey::Enter);
        user.does("expect-value Offset -0.5");

        user.tap({65, 52});
        user.press("+/-");
        user.type("6");
        user.press(WidgetKey::Enter);
        QCOMPARE(user.texts.back(), m_model->hasColour() ? "Zu niedrig" : "Too low");
        user.type("4");
        user.press(WidgetKey::Enter);
        user.does("expect-value Offset 4.0");
    }

    void aKeyboardHasTheLayoutOfTheLanguage()
    {
        User user(*m_model, m_model->hasColour()
                                ? EveryWidget
                                : QString(EveryWidget).replace("English", "German"));
        user.tap(ToRecipes);
        user.tap(NameEntry);
        if (m_model->hasColour()) {
            QCOMPARE(user.keyWith("y").top(), user.keyWith("q").top());
            QVERIFY(user.keyWith("ö").isEmpty());
            user.type("x");
            user.does("page 1\nreset\nwait 100");
            user.press(WidgetKey::Backspace);
        }
        QCOMPARE(user.keyWith("z").top(), user.keyWith("q").top());

        user.type("äö");
        user.press(WidgetKey::Backspace);
        user.press("123");
        user.type("@7");
        user.press(user.keyWith("abc").isEmpty() ? "éÉ" : "abc");
        if (user.keyWith("a").isEmpty())
            user.press("abc");
        user.type("aßb"); // The second has no room for its two bytes.
        user.does("expect-value Name Bisque");
        user.press(WidgetKey::Enter);
        user.does("expect-value Name Bisqueä@7ab");
    }

    void aStepperRepeatsWhileItIsHeld()
    {
        User user(*m_model);
        user.does("set Offset -5.0");
        user.tap(ToSetup);
        const QPoint plus = scaledTo(*m_model, {124, 52});
        user.touch("down", plus);
        user.does("wait 499\nexpect-value Offset -4.5\nwait 202\nexpect-value Offset -3.0\nup\n"
                  "wait 1000\nexpect-value Offset -3.0");
        user.touch("down", plus);
        user.does("wait 5000\nexpect-value Offset 5.0\nup");

        // None of these keys reports its release.
        for (const char *upset : {"set Run off\nset Run on", "reset", "send #MN Setup",
                                  "set Alarm Too hot\nset Alarm None"}) {
            user.does("set Offset 0.0");
            user.touch("down", plus);
            user.does(QString(upset) + "\nup\nwait 2000\nexpect-value Offset 0.5");
        }
    }

    void aStepperGoesOnWhileAnotherKeyChanges()
    {
        User user(*m_model, "Value: V, \"0\"\nScreen: Home\nStepper: [0,0,129,23], V\n"
                            "DisableIf: V, 2\n#AT [0,60,59,79], 1,0, \"\"\nEndIf:");
        user.touch("down", scaledTo(*m_model, {124, 10}));
        user.does("wait 950\nup\nexpect-value V 6");
    }

    void aListPagesScrollsAndSelects()
    {
        User user(*m_model);
        user.does("rows Recipe 1000");
        user.tap(ToRecipes);
        const QRect area = user.listArea();
        const ListPlan &list = user.list();
        const auto firstRow = [&user] { return user.takeTexts().filter("Recipe ").value(0); };
        const auto named = [](int row) { return QString("Recipe %1").arg(row + 1); };
        QCOMPARE(firstRow(), named(0));

        user.touch("touch", area.bottomRight());
        QCOMPARE(firstRow(), named(list.rowCount));
        user.touch("touch", area.topLeft() + QPoint(20, list.rowHeight));
        user.does(QString("expect-value Recipe %1").arg(list.rowCount + 1));
        user.takeTexts();

        const QPoint start = area.topLeft() + QPoint(20, 2 * list.rowHeight + 1);
        user.touch("down", start);
        user.touch("move", start - QPoint(0, 2 * list.rowHeight));
        user.does(QString("up\nexpect-value Recipe %1").arg(list.rowCount + 1));
        QCOMPARE(firstRow(), named(list.rowCount + 2));

        user.touch("touch", list.track.bottomLeft());
        QCOMPARE(firstRow(), named(1000 - list.rowCount));
        user.touch("touch", area.bottomRight());
        QCOMPARE(firstRow(), "");
        user.does("set Recipe 500");
        QCOMPARE(firstRow(), named(500));
        user.touch("touch", area.topRight());
        QCOMPARE(firstRow(), named(500 - list.rowCount));

        user.does("rows Recipe 3\nexpect-value Recipe --");
        QCOMPARE(user.takeTexts().filter("Recipe "), QStringList({named(0), named(1), named(2)}));
        user.touch("touch", area.topLeft() + QPoint(20, 3 * list.rowHeight));
        user.does("expect-value Recipe --\nrows Recipe 0");
        user.touch("touch", area.topLeft());
        user.touch("touch", list.track.center());
        user.does("expect-value Recipe --");
        const Raster empty = user.display.screen();
        user.does("send #MN Recipes");
        QVERIFY(user.display.screen() == empty);
        QCOMPARE(firstRow(), "");
    }

    void aHostsTextStaysText()
    {
        User user(*m_model, QString(EveryWidget).replace("None|Door open|Too hot", ""));
        user.tap(ToRecipes);
        PanelHost &host = *user.runner->host();
        const QString text = "|\\\x1B\x01\r";
        const QString shown = R"(\|\\???)";
        host.setRows(user.project.value("Recipe"), {1, {{{text}, {QString(64, 'W')}}}});
        host.set(user.project.value("Name"), {.text = text});
        host.set(user.project.value("Alarm"), {.text = text});
        user.takeTexts();
        user.does("set Zone 1");
        QCOMPARE(user.texts.count(shown), 3);
        QCOMPARE(user.texts.filter(QRegularExpression(R"(^W{1,12}\.\.\.$)")).size(), 1);

        user.tap(NameEntry);
        QVERIFY(user.texts.contains(shown + '_')
                || user.display.machine().editBoxes.at(15).text == R"(|\???)");
        user.press(WidgetKey::Enter);
        QCOMPARE(host.content(user.project.value("Name")).text, text);
    }

    void aDropDownAndACheckBoxSetTheirValues()
    {
        User user(*m_model);
        user.tap(ToSetup);
        user.tap({50, 28});
        const std::optional<Menu> &menu = user.display.machine().menu.open;
        QCOMPARE(menu.has_value(), hasCommand(*m_model, CommandId::DefineMenuKey));
        QPoint item = scaledTo(*m_model, {8, 40});
        while (menu && menu->itemAt(item) != 3 && item.y() < m_model->size.height())
            ++item.ry();
        menu ? user.touch("touch", item) : user.press("Fast");
        user.does("expect-value Mode Fast");
        QVERIFY(!user.hasPopup() && user.texts.contains("Fast"));

        user.tap({4, 76});
        user.does("expect-value Fan on");
        const Raster checked = user.display.screen();
        user.tap({80, 76});
        user.does("expect-value Fan off");
        QVERIFY(user.display.screen() != checked);
        user.does("set Fan on");
        QVERIFY(user.display.screen() == checked);

        user.tap({80, 97});
        user.tap({4, 76});
        user.tap({80, 76});
        user.does("expect-value Run off\nexpect-value Fan on");
    }

    void aKeyThatAsksActsOnlyAfterYes()
    {
        User user(*m_model);
        user.tap(StopKey);
        user.tap(ToSetup); // It lies beneath.
        user.press("No");
        user.does("expect-value Run on");
        QCOMPARE(user.runner->collectReplies(), "");

        user.tap(StopKey);
        user.press("Yes");
        user.does("expect-value Run off");
        QCOMPARE(user.runner->collectReplies(), hex("1B 41 01 09"));
        QVERIFY(!user.hasPopup() && !user.keyWith("Stop").isEmpty());
    }

    void aKeyOfAPopupCanOpenAnother()
    {
        User user(*m_model,
                  "Value: V, \"5\"\nTouchMacro: 1\n#MN Help\nTouchMacro: 2\nClosePopup:\n"
                  "Edit: V\nScreen: Home\n#AT [0,0,59,19], 1,0, \"CGo\"\nConfirm: \"Sure?\"\n"
                  "Screen: Help\nPopup: [40,24,199,104]\n#AT [50,78,109,98], 2,0, \"CEdit\"");
        for (const char *label : {"Go", "Yes", "Edit", "7"})
            user.press(label);
        user.press(WidgetKey::Enter);
        user.does("expect-value V 7");
    }

    void aKeypadStaysWithTheMemberThatItWasOpenedFor()
    {
        User user(*m_model);
        user.tap({190, 52});
        user.type("8");
        user.does("set Zone 2");
        user.type("0");
        user.press(WidgetKey::Enter);
        user.does("expect-value Target(1) 80\nexpect-value Target(2) 900");
    }

    void aLongNumberStaysInItsField()
    {
        User user(*m_model);
        user.tap({190, 52});
        user.type("8");
        const Raster before = user.display.screen();
        user.type(QString(12, '8'));
        for (int left = 14; left > 0; --left)
            user.press(WidgetKey::Backspace);
        user.type("8");
        QVERIFY(user.display.screen() == before);
    }

    void eachNumberWithinTheLimitsCanBeTyped()
    {
        for (const QString unit : {"l/min", "Impulse"}) {
            User user(*m_model, "Value: V, \"200 " + unit
                                    + "\", -5, 50000\nScreen: Home\nEntry: [0,0,199,24], V");
            user.tap({10, 10});
            user.type("48888");
            user.press(WidgetKey::Enter);
            user.does("expect-value V 48888");
        }
    }

    void aWidgetUnderTheBannerIsDead()
    {
        User user(*m_model, "Value: Alarm, \"Hot\"\nValue: V, \"5\"\nScreen: Home\n"
                            "Entry: [0,0,239,19], V\nBanner: [0,0,239,19], Alarm");
        user.tap({10, 10});
        QVERIFY(!user.hasPopup());
        user.does("set Alarm \"\"");
        user.tap({10, 10});
        QVERIFY(user.hasPopup());
    }

    void aValueBelowZeroNeedsNoMinus()
    {
        User user(*m_model, "Value: V, \"-18\", -25, -15\nScreen: Home\nEntry: [0,0,99,24], V");
        user.tap({10, 10});
        user.type("21");
        user.press(WidgetKey::Enter);
        user.does("expect-value V -21");
    }

    void aListSelectsOnlyWithinTheLimits()
    {
        User user(*m_model, "Value: V, \"--\", 0, 1\nScreen: Home\nList: [0,0,199,127], V");
        user.tap({50, 100});
        user.does("expect-value V --");
        user.tap({50, 8});
        user.does("expect-value V 0");
    }

    void anUprightScreenGetsAnUprightKeypad()
    {
        if (m_model->id != ModelId::Tft43)
            return;
        User user(*m_model, "Value: V, \"5\"\nTouchMacro: 1\n#MN Turned\nScreen: Home\n#DO 0\n"
                            "Entry: 0,0, 199,59, V\n#AT 0,100, 99,159, 1,0, \"CTurn\"\n"
                            "Screen: Turned\n#DO 1\nEntry: 0,0, 199,59, V");
        user.press("Turn");
        const TouchArea entry = user.display.machine().touch.areas().front();
        user.does(QString("send #MT %1").arg(entry.downCode));
        QVERIFY(user.hasPopup());
        for (const TouchArea &key : user.display.machine().touch.areas())
            QVERIFY(key.area.right() < m_model->size.height());
    }

    void whatWasBeneathAPopupComesBackWithItsTrueValues()
    {
        const QString changes = "sample Heat(1) 100 200 300\nset Target(1) 55";
        User plain(*m_model);
        plain.does(changes + "\nset Mode Fast");

        User user(*m_model);
        user.tap(ToHelp);
        const Raster opened = user.display.screen();
        user.does(changes);
        QCOMPARE(user.text, "300 °C");
        user.does("set Heat(1) --");
        QVERIFY(user.display.screen() == opened);

        user.does("set Heat(1) 300");
        user.press("Mode");
        user.press("Fast");
        QVERIFY(user.display.screen() == plain.display.screen());
    }

    void aBannerOutlastsScreensAndPopupsAndHidesValues()
    {
        User user(*m_model);
        user.does("set Alarm Too hot");
        const QRect area = user.project.tables->widgets.banner->area;
        const Raster banner = user.display.screen().copy(area);
        for (const QPoint key : {ToRecipes, NameEntry}) {
            user.tap(key);
            user.does("set Heat(1) " + QString::number(key.x()));
            QVERIFY(user.display.screen().copy(area) == banner);
        }
        user.does("power\nwait 100");
        QVERIFY(user.display.screen().copy(area) == banner && user.hasPopup());
        user.press(WidgetKey::Cancel);
        user.does("set Alarm None");

        User plain(*m_model);
        plain.does("set Heat(1) 200");
        plain.tap(ToRecipes);
        QVERIFY(user.display.screen() == plain.display.screen());
    }

    void aKeyUnderTheBannerIsDead()
    {
        User user(
            *m_model,
            "Value: Alarm, \"Hot\"\nValue: V, \"off\"\nTouchMacro: 1\nToggleValue: V\nScreen: "
            "Home\n"
            "#AT [0,0,59,19], 1,0, \"\"\n#AT [0,60,59,79], 1,0, \"\"\nBanner: [0,0,239,19], Alarm");
        user.tap({10, 10});
        user.does("expect-value V off");
        user.tap({10, 70});
        user.does("expect-value V on\nset Alarm \"\"");
        user.tap({10, 10});
        user.does("expect-value V off");
    }

    /// With and without #GX. The axis is the value's limits, which are round.
    void aSampleLiesAtItsNumberAndAGapStaysEmpty()
    {
        for (const FirmwareVersion firmware : {LatestFirmware, FirmwareVersion{1, 1}}) {
            User user(*m_model,
                      "Value: V, \"---\", -100, 100\nScreen: Home\nChart: [0,0,239,127], 40, 0, V",
                      {.firmware = firmware});
            const ChartPlan &chart = user.project.tables->widgets.charts.begin()->second;
            QCOMPARE(chart.hasGraphs, m_model->id == ModelId::Tft70
                                          || (m_model->hasColour() && firmware == LatestFirmware));
            QVERIFY(user.project.tables->widgets.histories.front().length >= 40);
            user.does("send #MN Home");
            QVERIFY(user.texts.contains("-100") && user.texts.contains("0")
                    && user.texts.contains("100"));

            const Raster empty = user.display.screen();
            user.does("sample V -100 0 30 30 -- -- 500 50");
            const auto rowsOf = [&](int age) { // Of the curve, in the last column of that sample.
                const int x = chart.plot.right() - (age + 1) * chart.across;
                QList<int> rows;
                for (int y = 0; y < empty.height(); ++y) {
                    if (user.display.screen().at(x, y) != empty.at(x, y))
                        rows.append(y);
                }
                return rows;
            };
            for (int round = 0; round < 2; ++round, user.does("send #MN Home")) {
                const int row = chart.plot.bottom() - qRound((chart.plot.height() - 1) * 0.65);
                QCOMPARE(rowsOf(4).size(), 2);
                QVERIFY(std::abs(rowsOf(4).front() - row) <= chart.upwards);
                QCOMPARE(rowsOf(3) + rowsOf(2) + rowsOf(8), QList<int>());
                QVERIFY(rowsOf(1).contains(chart.plot.top() + 1));
                QVERIFY(rowsOf(7).contains(chart.plot.bottom() + 1));
            }
        }
    }

    void aChartThatGrewSampleBySampleEqualsOneDrawnWhole_data()
    {
        QTest::addColumn<QString>("line");
        QTest::newRow("scrolls") << "Chart: [0,0,239,127], 20";
        QTest::newRow("sweeps") << "SweepChart: [0,0,239,127], 20";
        QTest::newRow("scrolls densely") << "Chart: [0,0,150,127], 250";
        QTest::newRow("sweeps densely") << "SweepChart: [0,0,150,127], 250";
    }

    /// Each curve has a band of its own, since the order in which crossing ones are drawn differs.
    void aChartThatGrewSampleBySampleEqualsOneDrawnWhole()
    {
        QFETCH(const QString, line);
        User user(*m_model, "Value: A, \"---\", 0, 100\nValue: B, \"--.-\"\nValue: C, "
                            "\"--\"\nValue: D, \"--\"\nScreen: Home\n"
                                + line + ", 1000, A, B, C, D\nLimitLine: B, \"62.5\"");
        QRandomGenerator random(seeded(1));
        PanelHost &host = *user.runner->host();
        for (int round = 0; round < 12; ++round) {
            for (int bursts = random.bounded(30); bursts >= 0; --bursts) {
                for (int left = random.bounded(8) == 0 ? random.bounded(30) : 0; left >= 0;
                     --left) {
                    for (int curve = 0; curve < 4; ++curve) {
                        const int number =
                            (25 * curve + random.bounded(19)) * (curve == 1 ? 10 : 1);
                        host.set(curve,
                                 random.bounded(9) == 0 ? ValueContent() : ValueContent{number});
                    }
                    host.addSample(0);
                }
                user.does("set B 1.0");
            }
            const Raster grown = user.display.screen();
            user.does("send #MN Home");
            QVERIFY2(user.display.screen() == grown, qPrintable(QString::number(round)));
        }
    }

private:
    const Model *m_model = nullptr;
};

EDIP_SUITE(WidgetTest);

#include "WidgetTest.moc"
