#include "formats/TextFile.h"
#include "support/Designer.h"
#include "support/RandomDesigner.h"

using namespace edip;
using namespace edip::test;

namespace {

using Texts = QMap<QString, QString>;

struct UndoingDesigner : Designer {
    explicit UndoingDesigner(ModelId model)
    {
        create(model, stockThemes(modelFor(model)).front().title);
    }

    Sheet &sheet() const { return canvas().sheet(); }

    /// Of the files that differ from the disk.
    Texts changedTexts() const
    {
        Texts texts;
        for (const SourceEditor *each : find<EditorTabs>().editors()) {
            if (each->text() != decodeText(contentsOf(each->path())).text)
                texts.insert(each->displayName(), each->text());
        }
        return texts;
    }

    void waitForBuild() const
    {
        QVERIFY(QTest::qWaitFor([this] { return find<Project>().isCurrent(); }, 60'000));
    }

    void perform(const Gesture &gesture) const
    {
        sheet().propose(gesture);
        waitForBuild();
    }

    void applyBar() const
    {
        perform([](const Scene &scene, const Objects &) {
            return setNavigationBar(scene, navigationItems(scene));
        });
    }

    void takeTheme(int number) const
    {
        perform([number](const Scene &scene, const Objects &) {
            const std::vector<ThemeChoice> themes = stockThemes(scene.model());
            return setThemeColours(scene, themes.at(number % themes.size()).colours);
        });
    }
};

} // namespace

/// Undo and redo in the window, while the canvas has the focus.
class UndoTest : public QObject
{
    Q_OBJECT

private slots:
    void randomGesturesAreUndoneAndRedoneInEveryFile_data()
    {
        QTest::addColumn<int>("model");
        for (const Model &model : allModels())
            QTest::newRow(qPrintable(model.name)) << int(model.id);
    }

    void randomGesturesAreUndoneAndRedoneInEveryFile()
    {
        QFETCH(int, model);
        const UndoingDesigner window((ModelId(model)));
        RandomDesigner designer{QRandomGenerator(seeded(10 + model))};
        designer.prefersParts = model % 2 == 0;
        QList<Texts> states = {window.changedTexts()};
        QCOMPARE(states.front(), Texts());
        for (int round = 0; round < 40; ++round) {
            designer.scene = window.sheet().scene();
            window.sheet().select(designer.someObjects());
            if (round % 10 < 2) {
                window.applyBar(); // The second time changes nothing.
            } else if (round % 10 < 4) {
                window.takeTheme(round / 10 + 1); // Likewise.
            } else {
                window.perform([&](const Scene &, const Objects &selection) {
                    designer.scene = window.sheet().scene();
                    return designer.act(selection);
                });
            }
            if (window.changedTexts() != states.back())
                states.append(window.changedTexts());
        }
        QVERIFY(states.size() > 10 && states.size() < 37);

        window.canvas().setFocus(); // A gesture may have opened a key's macro in the source.
        for (qsizetype state = states.size() - 2; state >= 0; --state) {
            window.trigger("undo");
            QCOMPARE(window.changedTexts(), states[state]);
        }
        for (const Texts &texts : states.sliced(1)) {
            window.trigger("redo");
            QCOMPARE(window.changedTexts(), texts);
        }
    }

    void undoCrossesFilesAfterAnyNumberOfGestures()
    {
        constexpr int Moves = EDIP_IS_SANITIZED ? 20 : 210;
        const UndoingDesigner window(ModelId::Tft32);
        window.takeTheme(1);
        QCOMPARE(window.changedTexts().keys(), {"theme.kmi"});
        window.draw("border", {20, 100}, {60, 140});
        for (int move = 0; move < Moves; ++move) {
            window.perform([](const Scene &scene, const Objects &selection) {
                return moveBy(scene, selection, {1, 0});
            });
        }
        QCOMPARE(window.sheet().selection().at(0)->bounds.left(), 20 + Moves);
        for (int step = 0; step < Moves + 1; ++step)
            window.trigger("undo");
        QCOMPARE(window.changedTexts().keys(), {"theme.kmi"});
        window.trigger("undo");
        QCOMPARE(window.changedTexts(), Texts());
    }

    void hundredsOfEditsAreOneStep()
    {
        const UndoingDesigner window(ModelId::Tft32);
        auto &tabs = window.find<EditorTabs>();
        QVERIFY(tabs.apply(
            TextEdits(300, TextEdit::insertAfter(tabs.mainEditor()->path(), 1, "; more"))));
        const Texts edited = window.changedTexts();
        QCOMPARE(edited.first().count("; more"), 300);
        window.trigger("undo");
        QCOMPARE(window.changedTexts(), Texts());
        window.trigger("redo");
        QCOMPARE(window.changedTexts(), edited);
    }

    void aClosedFileComesBackForItsSteps()
    {
        const UndoingDesigner window(ModelId::Tft32);
        auto &tabs = window.find<EditorTabs>();
        const auto closeTheme = [&] {
            QCOMPARE(tabs.count(), 2);
            emit tabs.tabCloseRequested(1);
            QCOMPARE(tabs.count(), 1);
            window.canvas().setFocus();
        };
        window.trigger("sourceBeside");
        window.applyBar();
        window.takeTheme(1);
        window.canvas().setFocus();
        window.trigger("save");
        QCOMPARE(window.changedTexts(), Texts());

        closeTheme();
        window.trigger("undo");
        QCOMPARE(window.changedTexts().keys(), {"theme.kmi"});
        window.trigger("save");
        closeTheme();
        window.trigger("redo");
        QCOMPARE(window.changedTexts().keys(), {"theme.kmi"});
    }

    void undoingTheMoveOfAPartStaysOnTheScreen()
    {
        const UndoingDesigner window(ModelId::Tft70);
        window.applyBar();
        const ObjectKey screen = window.sheet().scene()->macro();
        const Texts before = window.changedTexts();
        window.drag({400, 470}, {400, 300});
        QVERIFY(window.changedTexts() != before);
        for (const char *action : {"undo", "redo", "undo"}) {
            window.trigger(action);
            window.settle();
            QVERIFY(window.sheet().scene()->macro() == screen);
        }
        QCOMPARE(window.changedTexts(), before);
    }
};

EDIP_SUITE(UndoTest);
#include "UndoTest.moc"
