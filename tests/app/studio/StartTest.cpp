#include "support/Studio.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

const QByteArray LitProject = "eDIP240-7\nPowerOnMacro:\n#TA\n#GP 100,50";

/// A window that gets files of its folder as on the command line.
struct StartedStudio {
    explicit StartedStudio(QStringList files)
    {
        putFile(folder.filePath("p.kmc"), LitProject);
        putFile(folder.filePath("part.kmi"), "A = 1");
        putFile(folder.filePath("binary.kmc"), QByteArray("eDIP240-7\0", 10));
        for (QString &file : files)
            file = folder.filePath(file);
        window.emplace(settings, files);
    }

    QStringList openFiles() const
    {
        QStringList names;
        for (const SourceEditor *editor : window->findChild<EditorTabs *>()->editors())
            names.append(editor->displayName());
        return names;
    }

    bool showsStartPage() const
    {
        return std::ranges::any_of(window->children(), [](const QObject *each) {
            return each->inherits("edip::StartPage");
        });
    }

    QTemporaryDir folder;
    QSettings settings{folder.filePath("settings.ini"), QSettings::IniFormat};
    std::optional<MainWindow> window;
};

} // namespace

/// What the window does ahead, or puts off, to open and to follow a key quickly.
class StartTest : public QObject
{
    Q_OBJECT

private slots:
    void opensTheFilesThatItIsGiven_data()
    {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<QStringList>("tabs");
        QTest::newRow("none") << QStringList() << QStringList{"Untitled"};
        QTest::newRow("project") << QStringList{"p.kmc"} << QStringList{"p.kmc"};
        QTest::newRow("include") << QStringList{"part.kmi"} << QStringList{"part.kmi"};
        QTest::newRow("both") << QStringList{"p.kmc", "part.kmi"}
                              << QStringList{"p.kmc", "part.kmi"};
    }

    void opensTheFilesThatItIsGiven()
    {
        QFETCH(const QStringList, files);
        QFETCH(const QStringList, tabs);
        StartedStudio studio(files);
        studio.window->start();
        QCOMPARE(studio.openFiles(), tabs);
        QCOMPARE(studio.showsStartPage(), files.isEmpty());
    }

    void runsItsFirstProjectAndListsItAsRecent()
    {
        StartedStudio studio({"p.kmc"});
        studio.window->start();
        QTRY_COMPARE(studio.window->findChild<ScreenView *>()->pixels().at(100, 50), 1);
        QTRY_COMPARE(studio.settings.value("files/recent").toStringList(),
                     QStringList{studio.folder.filePath("p.kmc")});
    }

    void saysWhyItsFirstProjectCannotBeOpened()
    {
        for (const auto &[file, cause] :
             {std::pair("gone.kmc", "cannot read the file"), {"binary.kmc", "not a text file"}}) {
            StartedStudio studio({file});
            QString complaint;
            QTimer reader;
            connect(&reader, &QTimer::timeout, this, [&complaint] {
                if (auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget())) {
                    complaint = box->text();
                    box->accept();
                }
            });
            reader.start(1);
            studio.window->start();
            QVERIFY2(complaint.contains(cause), qPrintable(complaint));
            QCOMPARE(studio.openFiles(), QStringList{"Untitled"});
        }
    }

    void makesAPanelWhenItFirstComesIntoSight()
    {
        const Studio studio(LitProject);
        studio.settle();
        for (const char *name : {"canvas", "map", "texts", "mirror", "assets", "results",
                                 "debugger", "tests", "monitor", "values"}) {
            const auto &dock = studio.find<Dock>(name);
            QVERIFY2(!dock.widget(), name);
            dock.toggleViewAction()->trigger();
            QTRY_VERIFY2(dock.widget() && !dock.widget()->visibleRegion().isEmpty(), name);
        }
    }

    /// The editor's key presses are the only changes after which the disk is not asked again.
    void aFileThatComesWithAnEditIsFoundByTheNextBuild()
    {
        Studio studio(LitProject);
        studio.typeAtEnd(" ;");
        studio.editor().append("\nInclude <new.kmi>");
        studio.typeAtEnd(" ;");
        const auto &project = studio.find<Project>();
        QTRY_VERIFY(project.isCurrent() && !project.result().upload);

        putFile(studio.path("new.kmi"), "#GP 5,5");
        studio.editor().append("\n");
        std::optional<bool> isBuilt;
        const QObject listener;
        connect(&project, &Project::compiled, &listener, [&isBuilt](const CompileResult &result) {
            isBuilt = isBuilt.value_or(result.upload.has_value());
        });
        QTRY_VERIFY(isBuilt.has_value());
        QCOMPARE(isBuilt, true);
    }
};

EDIP_SUITE(StartTest);

#include "StartTest.moc"
