#include "language/LineHelp.h"
#include "language/Parser.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <random>

using namespace edip;
using namespace edip::test;

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void marksTheParameterUnderTheCursor_data()
    {
        QTest::addColumn<QString>("line"); // The cursor is at the caret.
        QTest::addColumn<QString>("parameter");
        QTest::newRow("on the name") << "  #G^D 1,2,3,4"
                                     << "";
        QTest::newRow("nothing typed") << "#GD ^"
                                       << "x1";
        QTest::newRow("before a comma") << "#GD 1^,2,3,4"
                                        << "x1";
        QTest::newRow("after a comma") << "#GD 1,^2,3,4"
                                       << "y1";
        QTest::newRow("in a call") << "#GD 1,MIN(2,3,^4),5"
                                   << "y1";
        QTest::newRow("too many") << "#GD 1,2,3,4,^5"
                                  << "";
        QTest::newRow("no comma before text") << "#AT 1,2,3,4,5,6 \"a^b\""
                                              << "label";
        QTest::newRow("rest of a text") << "#zl 1,2,\"a,b\",13,^10"
                                        << "text";
        QTest::newRow("comment") << "#GD 1,2 ; a,^b"
                                 << "";
        QTest::newRow("directive") << "Picture: 1 <a^.bmp>"
                                   << "<file>";
    }

    void marksTheParameterUnderTheCursor()
    {
        QFETCH(QString, line);
        QFETCH(QString, parameter);
        const int column = static_cast<int>(line.indexOf('^'));
        const std::optional<LineHelp> help = helpForLine(line.remove('^'), column, edip240());
        QVERIFY(help);
        QCOMPARE(help->parameters.value(help->current.value_or(-1)), parameter);
    }

    void helpFollowsTheModel()
    {
        QVERIFY(helpForLine(u"#ZZ 1", 5, edip240())->parameterHelp.endsWith("(1..4)"));
        QVERIFY(
            helpForLine(u"#ZZ 1", 5, modelFor(ModelId::Tft43))->parameterHelp.endsWith("(1..8)"));
        QVERIFY(!helpForLine(u"#FZ 1", 5, edip240()));
        QVERIFY(!helpForLine(u"font = 1", 2, edip240()));
    }

    void argumentsKeepTheirRanges()
    {
        const QString line = "  #ZL (a+1)*2 , -y,\"t;\" !n! ; note";
        const Statement statement = parseLine(line);
        QStringList pieces;
        for (const Expression &argument : statement.arguments)
            pieces.append(line.mid(argument.range.start, argument.range.length()));
        QCOMPARE(pieces, QStringList({"(a+1)*2", "-y", "\"t;\"", "!n!"}));
        QCOMPARE(statement.range, (TextRange{2, 27}));
    }

    void errorsInRandomLinesLieWithinThem()
    {
        const QStringList pieces = {"#ZL", "#", "Macro", ":", "x",  "=", "++", "<", ">",
                                    "<<",  "(", ")",     "!", "\"", "'", "{",  "}", "1",
                                    "$",   ",", " ",     "[", "]",  ";", "ü",  "😀"};
        std::mt19937 random(seeded(1));
        for (int round = 0; round < 20000; ++round) {
            QString line;
            for (auto count = random() % 9; count > 0; --count)
                line += pieces[random() % pieces.size()];
            const std::optional<SyntaxError> error = parseLine(line).error;
            QVERIFY2(!error || (error->range.length() >= 0 && error->range.end <= line.size()),
                     qPrintable(line));
            const std::optional<LineHelp> help =
                helpForLine(line, static_cast<int>(line.size()), edip240());
            QVERIFY2(!help || help->current.value_or(-1) < help->parameters.size(),
                     qPrintable(line));
        }
    }
};

EDIP_SUITE(LanguageTest);

#include "LanguageTest.moc"
