#include "export/Excerpt.h"

#include "support/Helpers.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

namespace {

QByteArray excerptOf(const QString &source, Excerpt::Extent extent, int first, int last = 0)
{
    const CompileResult result = compileText(source);
    const Result<QByteArray> bytes =
        expandExcerpt(result.sourceMap, {extent, result.sourceFiles.front(), first, last});
    return bytes ? QByteArray(*bytes).replace("\x1BSB\x01", "") : bytes.message().toUtf8();
}

} // namespace

class ExcerptTest : public QObject
{
    Q_OBJECT

private slots:
    void anExcerptHasItsCallsExpanded()
    {
        using enum Excerpt::Extent;
        const QString source =
            "eDIPTFT43-A\nMacro 1\n#SB 'a'\n#MN 2\n#MK 1\n#MN 2\n\nMacro 2\n#SB 'b'\n"
            "Macro 2[1]\n#SB 'c'\nMacro 3\n#MN 3\nMacro 4\n#MN 9\nString 1 \"s\"\n";
        QCOMPARE(excerptOf(source, Lines, 3, 3), "a");
        QCOMPARE(excerptOf(source, Lines, 2, 4), "ab");
        QCOMPARE(excerptOf(source, Macro, 7), "ab\x1BMK\x01"
                                              "c");
        QCOMPARE(excerptOf(source, Lines, 7, 8), "there is no command in these lines");
        QCOMPARE(excerptOf(source, Macro, 12),
                 "the calls loop, or nest more than 7 deep, at macro 3");
        QCOMPARE(excerptOf(source, Macro, 15), "macro 9 is not defined");
        QCOMPARE(excerptOf(source, Macro, 16), "this line is in no macro");
    }
};

EDIP_SUITE(ExcerptTest);

#include "ExcerptTest.moc"
