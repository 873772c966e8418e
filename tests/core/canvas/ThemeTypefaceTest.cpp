#include "canvas/properties/Fields.h"
#include "canvas/themes/SavedThemes.h"
#include "canvas/themes/SmoothFonts.h"
#include "canvas/themes/ThemeFonts.h"
#include "compiler/sources/StockLibrary.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

/// The typeface of a theme, and themes that are saved with theirs.
class ThemeTypefaceTest : public QObject
{
    Q_OBJECT

    static QByteArray stockBytes(const QString &name)
    {
        return *readFile(stockTypefaceFolder() + '/' + name);
    }

    /// Two files outside any project.
    static ThemeTypeface companyTypeface(const Folder &folder)
    {
        folder.put("Häus Sans.ttf", stockBytes("LiberationSans-Regular.ttf"));
        folder.put("house-b.ttf", stockBytes("LiberationSans-Bold.ttf"));
        folder.put("another.ttf", stockBytes("DejaVuSans-Bold.ttf"));
        return *typefaceOfFile(folder.path("Häus Sans.ttf"));
    }

private slots:
    void everyStockTypefaceServesEveryModel()
    {
        for (const Model &model : allModels()) {
            ThemedShop shop(model.id);
            const QString original = shop.source("theme.kmi");
            for (const ThemeTypeface &typeface : stockTypefaces()) {
                shop.apply(setThemeTypeface(*shop.scene, typeface));
                QCOMPARE(problemsOf(*shop.build), QStringList());
                QVERIFY(typefaceOf(*shop.design).value().hasFacesOf(typeface));
            }
            shop.apply(setThemeTypeface(*shop.scene, usualTypeface(model)));
            QCOMPARE(shop.source("theme.kmi"), original);
        }
    }

    void aCompanysFilesAreCopiedAndTheVariantsFollow()
    {
        const Folder elsewhere;
        ThemedShop shop;
        shop.beginAsReleased();
        shop.add(NewObject::Text, {20, 100, 100, 30});
        shop.apply(setSmoothInk({&shop.selected()}, shop.constant("Accent")));
        shop.apply(
            Change{{insertAssetLines(*shop.build, "Font: 5, <Typefaces\\Inter-Regular.otf>, 12")}});
        *writeFileAndFolders(shop.path("fonts/house-b.ttf"), stockBytes("DejaVuSansMono.ttf"));
        QString expected = shop.source("theme.kmi");
        QVERIFY(expected.contains("Font: BodyFontAccent"));
        const Raster before = shop.scene->picture();

        shop.apply(setThemeTypeface(*shop.scene, companyTypeface(elsewhere)));
        expected.replace("Typefaces\\Inter-Regular.otf", "fonts\\H_us_Sans.ttf")
            .replace("Typefaces\\Inter-SemiBold.otf", "fonts\\house-b-2.ttf");
        QCOMPARE(shop.source("theme.kmi"), expected);
        QVERIFY(shop.source().contains("Font: 5, <Typefaces\\Inter-Regular.otf>"));
        QVERIFY(shop.scene->picture() != before);
    }

    void aThemeOfAnEarlierReleaseTakesATypeface()
    {
        Workshop shop({}, projectPath("resources/examples/heating/heating.kmc"));
        shop.apply(setThemeTypeface(*shop.scene, stockTypefaces().at(3)));
        const QString theme =
            shop.build->sourceTexts[projectPath("resources/examples/heating/theme.kmi")];
        QVERIFY2(!theme.contains("Inter-") && theme.count("LiberationSans-") >= 4,
                 qPrintable(theme));
    }

    void aFileThatIsNoTypefaceIsNamed()
    {
        const ThemedShop shop;
        shop.put("bad.ttf", "no font");
        const FontFace bad{shop.path("bad.ttf")};
        QVERIFY(typefaceOfFile(bad.path).message().startsWith("bad.ttf: "));
        QVERIFY(setThemeTypeface(*shop.scene, {"Bad", bad, bad}).message().startsWith("bad.ttf: "));
    }

    void propertiesOfferTheTypefacesAtHand()
    {
        ThemedShop shop(ModelId::Edip240);
        *writeFileAndFolders(shop.path("fonts/ours.ttf"),
                             stockBytes("LiberationSerif-Regular.ttf"));
        const Fields fields = screenFields(*shop.scene);
        const Field &field = fields.back();
        QCOMPARE(field.options.at(field.value.number).text, "DejaVu Sans");
        shop.apply(field.change(*shop.scene, {}, {field.options.back().value}));
        QCOMPARE(shop.source("theme.kmi").count("<fonts\\ours.ttf>"), 4);
        QCOMPARE(screenFields(*shop.scene).back().options.front().text, "Liberation Serif");
    }

    void aSavedThemeServesAColleague()
    {
        const Model &model = modelFor(ModelId::Tft43);
        const std::vector<QRgb> colours = stockThemes(model).at(2).colours;
        const Folder colleague;
        {
            const Folder own;
            QVERIFY(
                SavedThemes(own.path("themes")).save("Acme & Co", colours, companyTypeface(own)));
            QVERIFY(QDir().rename(own.path("themes/Acme & Co"), colleague.path("Acme & Co")));
        }
        const SavedThemes saved(colleague.folder.path());
        for (const ModelId id : {ModelId::Tft43, ModelId::Edip240}) {
            const ThemeChoice theme = *saved.load(modelFor(id)).at(0).theme;
            QCOMPARE(theme.title, "Acme & Co");
            const Folder project;
            QVERIFY(writeWithoutReplacing(*newProjectFiles(modelFor(id), theme, "p"),
                                          project.folder.path()));
            const Workshop fresh({}, project.path());
            QVERIFY(fresh.design->theme().colours
                    == (id == model.id ? colours : std::vector<QRgb>()));
            QCOMPARE(typefaceOf(*fresh.design).value().bold.path,
                     project.path("fonts/house-b.ttf"));

            for (const std::optional<int> first : {std::optional(0), std::optional<int>()}) {
                ThemedShop shop(id, first);
                shop.apply(setTheme(*shop.scene, theme));
                QCOMPARE(shop.source("theme.kmi"),
                         QString(fresh.build->sourceTexts[project.path("theme.kmi")]).remove('\r'));
            }
        }
    }

    void savingReplacesAThemeWholeOrNotAtAll()
    {
        const Model &model = modelFor(ModelId::Tft43);
        const Folder folder;
        const SavedThemes saved(folder.path("themes"));
        const auto entries = [&saved] {
            return QDir(saved.folder())
                .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
        };
        QVERIFY(saved.save("Acme", {}, companyTypeface(folder)));
        const ThemeChoice first = *saved.load(model).at(0).theme;
        QVERIFY(first.colours == stockThemes(model).front().colours);

        const std::vector<QRgb> dark = stockThemes(model).at(1).colours;
        QVERIFY(saved.save("ACME", dark, first.typeface.value()));
        const FontFace missing{folder.path("gone.ttf")};
        QVERIFY(!saved.save("ACME", first.colours, {"Gone", missing, missing}));
        for (const char *name : {"", "..", "a/b", ".hidden", "a?"})
            QVERIFY(!saved.save(name, dark, usualTypeface(model)));
        QCOMPARE(entries(), QStringList("ACME"));
        QVERIFY(saved.load(model).at(0).theme->colours == dark);

        QVERIFY(saved.remove("ACME"));
        QCOMPARE(entries(), QStringList());
    }

    void aDamagedThemeSaysWhy()
    {
        const Model &model = modelFor(ModelId::Tft43);
        const Folder folder;
        const SavedThemes saved(folder.path("themes"));
        QVERIFY(saved.save("A", stockThemes(model).at(0).colours, companyTypeface(folder)));
        const QByteArray good = *readFile(folder.path("themes/A/theme.json"));
        const auto causeWith = [&](const QByteArray &description) {
            folder.put("themes/A/theme.json", description);
            return saved.load(model).at(0).theme.message();
        };
        QVERIFY(causeWith(good.left(40)).startsWith("theme.json: "));
        QCOMPARE(causeWith("[]"), "theme.json has no valid 'colours'");
        QCOMPARE(causeWith(QByteArray(good).replace("#1869D6", "blue")),
                 "theme.json has no valid 'Accent'");
        QCOMPARE(causeWith(QByteArray(good).replace("house-b", "../house-b")),
                 "theme.json has no valid 'bold'");
        QVERIFY(causeWith(R"({"format": 2})").contains("newer"));
        QCOMPARE(causeWith(good), "");
        folder.put("themes/A/fonts/house-b.ttf", "cut short");
        QVERIFY(causeWith(good).startsWith("house-b.ttf: "));
    }
};

EDIP_SUITE(ThemeTypefaceTest);
#include "ThemeTypefaceTest.moc"
