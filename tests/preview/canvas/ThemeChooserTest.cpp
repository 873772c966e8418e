#include "canvas/themes/SavedThemes.h"
#include "support/Designer.h"

#include <QPushButton>

using namespace edip;
using namespace edip::test;

/// Typefaces and saved themes in New Project and Design > Theme.
class ThemeChooserTest : public QObject
{
    Q_OBJECT

    static void chooseTheme(QDialog &dialog, const QString &title)
    {
        auto *themes = dialog.findChild<QListWidget *>();
        themes->setCurrentItem(themes->findItems(title, Qt::MatchExactly).at(0));
    }

private slots:
    void cleanup()
    {
        for (const char *name : {"Acme", "Old"})
            QVERIFY(SavedThemes().remove(name));
    }

    void aThemeIsSavedForTheNextProject()
    {
        {
            Designer first;
            first.create(ModelId::Tft43, "Light");
            first.inNextDialog([&first](QDialog &dialog) {
                chooseTheme(dialog, "Ember");
                dialog.findChild<QComboBox *>("themeTypeface")
                    ->setCurrentText("Liberation Sans (built in)");
                first.inNextDialog(
                    [](QDialog &question) { question.findChild<QLineEdit *>()->setText("Acme"); });
                dialog.findChild<QPushButton *>("saveTheme")->click();
            });
            first.trigger("theme");
            first.settle();
            first.trigger("save");
            QVERIFY(contentsOf(first.path("Panel/theme.kmi")).contains("LiberationSans-Bold"));
        }
        Designer next;
        next.create(ModelId::Tft70, "Acme");
        QVERIFY(contentsOf(next.path("Panel/theme.kmi")).contains("LiberationSans-Bold"));
        QVERIFY(contentsOf(next.path("Panel/theme.kmi")).contains("$F79A39"));
        QString selected;
        next.inNextDialog([&selected](QDialog &dialog) {
            selected = dialog.findChild<QListWidget *>()->currentItem()->text();
        });
        next.trigger("theme");
        QCOMPARE(selected, "Acme");
    }

    void aDamagedThemeIsNamedAndCanBeRemoved()
    {
        QVERIFY(writeFileAndFolders(SavedThemes::usualFolder() + "/Old/theme.json", "{}"));
        Designer designer;
        designer.create(ModelId::Tft43, "Dark");
        QString problem;
        QString selected;
        designer.inNextDialog([&](QDialog &dialog) {
            problem = dialog.findChild<QLabel *>("themeProblems")->text();
            chooseTheme(dialog, "Old");
            designer.answerNext(QMessageBox::Yes);
            dialog.findChild<QPushButton *>("removeTheme")->click();
            selected = dialog.findChild<QListWidget *>()->currentItem()->text();
        });
        designer.trigger("theme");
        QCOMPARE(problem,
                 "The saved theme 'Old' cannot be used: theme.json has no valid 'colours'");
        QCOMPARE(selected, "Dark");
        QVERIFY(!SavedThemes().contains("Old"));
    }
};

EDIP_SUITE(ThemeChooserTest);
#include "ThemeChooserTest.moc"
