#include "canvas/Declarations.h"
#include "canvas/structure/KeyActions.h"
#include "canvas/structure/Parts.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

namespace {

void retype(ThemedShop &shop, const QString &file, const QString &text)
{
    shop.files.setUnsavedText(shop.path(file), text);
    shop.rebuild();
    shop.show(shop.scene->macro());
}

QString lostLinesCase()
{
    return QString::fromUtf8(
        contentsOf(projectPath("tests/cases/strangers/canvas/lost-lines.kmc")));
}

} // namespace

/// Gestures keep and understand what users have typed themselves.
class HandWrittenTest : public QObject
{
    Q_OBJECT

private slots:
    void aNewScreenKeepsLinesWithSimilarComments_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::newRow("a text") << "#ZL 0,100,\"Exit\" ; shows the way back";
        QTest::newRow("a text with the very comment") << "#ZL 0,100,\"Exit\" ; the way back";
        QTest::newRow("a screen's call") << "#MN UseTheme ; the way back";
        QTest::newRow("a process")
            << "#MD 1,1, 0,0, 5\nProcessMacro: 0\n#MN 2 ; finds the way back";
        QTest::newRow("a key's call")
            << "#AT 0,0,9,9, 1,0, \"\"\nTouchMacro: 1\n#MN 2 ; not the way back";
    }

    void aNewScreenKeepsLinesWithSimilarComments()
    {
        QFETCH(const QString, lines);
        ThemedShop shop;
        retype(shop, "p.kmc", lostLinesCase() + lines + '\n');
        shop.apply(addScreen(shop.build, std::nullopt));
        QVERIFY(shop.source().contains("#ZL 0,100,\"Exit\" ; shows the way back\n"));
        for (const QString &line : lines.split('\n'))
            QVERIFY2(shop.source().contains(line), qPrintable(line));
    }

    void aMarkIsTheWholeCommentWhateverBlanksFollow()
    {
        Workshop shop(
            "eDIP240-7\nA = 1 ; is kept while in use\nB = 2 ; kept while in use  \nMacro: 1\n#DL\n"
            "#AT 0,0,9,9, 1,0, \"\"\nTouchMacro: 1\n#MN 1 ;the way back \n");
        QVERIFY(destinationOf(*shop.scene, *shop.object(0)).kind == Destination::Kind::Back);
        shop.apply(dropUnused(*shop.scene, {}));
        QVERIFY(shop.text().startsWith("eDIP240-7\nA = 1 ; is kept while in use\nMacro: 1"));
    }
};

EDIP_SUITE(HandWrittenTest);
#include "HandWrittenTest.moc"
