#include "device/CommandTable.h"
#include "language/Directives.h"
#include "support/Helpers.h"
#include "support/Programs.h"
#include "support/Suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTranslator>

using namespace edip;
using namespace edip::test;

/// The tables keep the language in which they were first used, so these run the real program.
class GermanTest : public QObject
{
    Q_OBJECT

private slots:
    void everyParameterHasAName()
    {
        QTranslator german;
        QVERIFY(german.load(":/translations/edip_de"));
        QStringList names;
        for (const Model &model : allModels()) {
            for (const CommandSpec &spec : CommandTable::of(model).commands()) {
                for (const Parameter &parameter : spec.parameters)
                    names.append(parameter.name);
            }
        }
        for (const DirectiveSpec &spec : allDirectives()) {
            for (const DirectiveParameter &parameter : spec.parameters)
                names.append(parameter.name);
        }
        names.replaceInStrings(QRegularExpression("\\W"), {});
        for (const QString &name : names.filter(QRegularExpression("^(?!d?[xy]\\d?$)")))
            QVERIFY2(!german.translate("parameter", qPrintable(name)).isEmpty(), qPrintable(name));
    }

    void aFrameIsAPictureInAnAnimationAndABorderElsewhere()
    {
        const auto help = [](const char *model) {
            return runEdipAfter("export LANGUAGE=de XDG_CONFIG_HOME=/none",
                                {"commands", "--model", model}, {})
                .out;
        };
        QVERIFY(help("eDIPTFT43-A").contains("#WI x, y, Animation, Bild "));
        QVERIFY(help("eDIP240-7").contains("#RR x1, y1, x2, y2, Rahmen "));
    }

    void oneIsSingular()
    {
        const QTemporaryDir folder;
        putFile(folder.filePath("p.kmc"), "eDIP240-7\nCodeTable: 1\n'a' = 1, 2\n'ab' = 1\n");
        const auto complaints = [&folder](const QString &language) {
            return runEdipAfter("export XDG_CONFIG_HOME=/none LANGUAGE=" + language,
                                {"build", "p.kmc"}, folder.path())
                .err;
        };
        QVERIFY(complaints("en").contains("expected 1 code,"));
        QVERIFY(complaints("en").contains("expected 2 codes,"));
        QVERIFY(complaints("de").contains("erwartet: 1 Code,"));
        QVERIFY(complaints("de").contains("erwartet: 2 Codes,"));
    }
};

EDIP_SUITE(GermanTest);

#include "GermanTest.moc"
