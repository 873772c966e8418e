#include "support/Programs.h"
#include "support/Studio.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

class ExportTest : public QObject
{
    Q_OBJECT

private slots:
    void theHeaderCompilesWhateverTheNamesHold()
    {
        Studio studio;
        studio.open("eDIP240-7 '*/ \"?\?/\\'\nint = -2147483647-1\nGröße = 7\nGroesse = "
                    "8\nscreen_width = 1\n"
                    "!Name! = \"a\",0,\"1\"\nHome = 3\nGo = 9\nMacro: Home\n#AT 0,0,9,9,Go,0,\"\"\n"
                    "#AT 20,0,99,19,4,5,\"C*/ On\"\n#AM 0,30,99,49,0,0,20,\"UCMenu|Cut|Cut\"\n");
        studio.settle();
        studio.chooseFileNext(studio.path("1 my.h"));
        studio.trigger("exportHeader");
        QCOMPARE(studio.activity(), "Wrote 1 my.h");
        const QByteArray fromWindow = contentsOf(studio.path("1 my.h"));
        QCOMPARE(runEdip({"export", "p.kmc", "--header", "1 my.h"}, studio.folder.path()).exitCode,
                 0);
        QCOMPARE(contentsOf(studio.path("1 my.h")), fromWindow);
        QCOMPARE(runEdip({"export", "p.kmc", "--header", "p.kmc"}, studio.folder.path()).exitCode,
                 1);

        putFile(studio.path("host.c"), R"(#include "1 my.h"
#include "1 my.h"
typedef char check[EDIP_SCREEN_WIDTH == 240 && EDIP_SCREEN_WIDTH_2 == 1 && EDIP_INT < 0 && EDIP_GROESSE == 7
    && EDIP_GROESSE_2 == 8 && EDIP_MACRO_HOME == 3 && EDIP_KEY_GO == 9 && EDIP_KEY_ON == 4 && EDIP_KEY_ON_UP == 5
    && EDIP_MENU_ITEM_CUT_2 == 21 && sizeof EDIP_NAME == 4 && sizeof EDIP_TITLE == 9 ? 1 : -1];
)");
        for (const QStringList &language :
             {QStringList{"-xc", "-std=c99"}, QStringList{"-xc++", "-std=c++11"}}) {
            QCOMPARE(QProcess::execute(EDIP_COMPILER,
                                       language
                                           + QStringList{"-Wall", "-Wextra", "-pedantic", "-Werror",
                                                         "-fsyntax-only", studio.path("host.c")}),
                     0);
        }
    }

    void theDriverGetsAFolderOfItsOwn()
    {
        Studio studio;
        studio.open("eDIP240-7\nHome = 3\nMacro: Home\n#DL\n");
        studio.settle();
        for (const QString &chosen : {studio.folder.path(), studio.path("p-driver")}) {
            studio.chooseFileNext(chosen);
            studio.trigger("exportDriver");
            QTRY_COMPARE(studio.activity(), "Wrote p-driver");
            studio.chooseFileNext(studio.path(chosen.endsWith("driver") ? "v" : "u"));
            studio.trigger("exportUploadArray");
            QTRY_VERIFY(studio.activity().endsWith(".c"));
        }
        QVERIFY(!QFileInfo::exists(studio.path("p-driver/p-driver")));
        runEdip({"export", "p.kmc", "--driver", "d", "--upload-array", "w.c"},
                studio.folder.path());
        QVERIFY(contentsOf(studio.path("d/src/edip_project.h")).contains("EdipScreenHome = 3"));
        QCOMPARE(contentsOf(studio.path("p-driver/src/edip_project.h")),
                 contentsOf(studio.path("d/src/edip_project.h")));
        QCOMPARE(contentsOf(studio.path("u.c")), contentsOf(studio.path("w.c")));
    }
};

EDIP_SUITE(ExportTest);
#include "ExportTest.moc"
