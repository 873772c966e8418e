#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/pictures/KeyIcons.h"
#include "canvas/pictures/Pictures.h"
#include "canvas/screens/Parts.h"
#include "canvas/themes/SmoothFonts.h"
#include "canvas/themes/Surroundings.h"
#include "canvas/values/ValueLine.h"
#include "support/ThemedShop.h"

using namespace edip;
using namespace edip::test;

/// Themes and colours, as text in, text out.
class ThemeTest : public QObject
{
    Q_OBJECT

private slots:
    void everyThemeTakesEveryObjectWithoutAWarning()
    {
        for (const Model &model : allModels()) {
            const ThemedShop fresh(model.id);
            QCOMPARE(problemsOf(*fresh.build), QStringList());
            for (const ThemeChoice &theme : stockThemes(model))
                QVERIFY(themeSample(model, theme, fresh.options));
            for (const PaletteEntry &entry : paletteEntries()) {
                Workshop shop = fresh;
                if (!model.isIn(entry.models) || needsChoice(*shop.scene, entry.object)
                    || entry.name == "animation" || entry.name == "instrument")
                    continue;
                if (entry.object == NewObject::Popup) // The runtime comes with the first value.
                    shop.apply(
                        declareValues(*shop.scene, {*newValueLine(*shop.build, "Some", "0")}));
                const QRect area =
                    usualArea(*shop.scene, entry.object, shop.scene->picture().bounds().center());
                shop.apply(place(*shop.scene, entry.object, area.topLeft(), area.bottomRight()));
                QVERIFY2(problemsOf(*shop.build).isEmpty(),
                         qPrintable(entry.name + diagnosticsText(*shop.build)));
                QVERIFY2(shop.scene->picture() != fresh.scene->picture()
                             || !shop.scene->touchAreas().empty(),
                         qPrintable(entry.name));
            }
        }
    }

    /// Its screen lies between those of the eDIPTFT43 and the eDIPTFT70, and so must its type.
    void aModelOfAnotherSizeGetsAFittingTheme()
    {
        const auto figuresOf = [](const Model &model) {
            const Folder folder;
            // The compiler takes the model by its name, and the theme as it is.
            *writeFiles(*themeFiles(model, stockThemes(model).at(0)), folder.folder.path());
            putFile(folder.path(), (model.name + "\nInclude <theme.kmi>\n").toUtf8());
            const CompileResult build = compile(folder.path(), DiskFileSystem());
            QList<int> figures = {screenMargin(model)};
            for (const auto &[key, asset] : build.assets) {
                if (key.kind == ObjectKind::Font && build.upload)
                    figures.append(asset->images.size().height());
            }
            std::sort(figures.begin() + 1, figures.end());
            return figures;
        };
        const QList<int> smaller = figuresOf(modelFor(ModelId::Tft43));
        const QList<int> larger = figuresOf(modelFor(ModelId::Tft70));
        for (const ModelId commands : {ModelId::Tft32, ModelId::Tft43, ModelId::Tft70}) {
            Model madeUp = modelFor(commands);
            madeUp.size = {640, 480};
            const QList<int> figures = figuresOf(madeUp);
            QCOMPARE(figures.size(), 5);
            for (int i = 0; i < figures.size(); ++i)
                QVERIFY(smaller[i] < figures[i] && figures[i] < larger[i]);
        }
    }

    void aCutKeyIsPastedWholeEvenAfterOtherGestures()
    {
        ThemedShop shop;
        const QRect area(100, 100, 200, 120);
        shop.addKey("Home", area);
        shop.apply(setKeyIcon(*shop.scene, shop.selected(), "home"));
        shop.apply(withColour(*shop.scene, {&shop.selected()}, {.rgb = 0xFF6347}, setInk));
        const Raster before = shop.scene->picture().copy(area);
        const Snippet snippet = copyOf(*shop.scene, {&shop.selected()});
        shop.apply(cutSelection(*shop.scene, {&shop.selected()}));
        shop.addScreenNamed("Other");
        shop.apply(paste(*shop.scene, snippet, {}));
        QCOMPARE(problemsOf(*shop.build), QStringList());
        QCOMPARE(shop.scene->nameOf(shop.selected()), "HomeKey");
        QVERIFY(shop.scene->picture().copy(area) == before);

        shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
        for (const char *name : {"HomeKey", "HomeIcon", "Tomato"})
            QVERIFY2(!shop.build->symbols.numbers.find(name), name);
    }

    void aNewMonochromeProjectLeavesHalfOfTheMemory()
    {
        for (const std::optional<int> theme : {std::optional(0), std::optional<int>()})
            QVERIFY(
                storageNeeded(edip240(), ThemedShop(ModelId::Edip240, theme).build->upload->memory)
                <= 16 * 1024);
    }

    /// The ratio that the Web Content Accessibility Guidelines ask of plain text is 4.5.
    void textCanBeReadInEveryTheme()
    {
        const auto luminance = [](QRgb colour) {
            const auto linear = [](int value) {
                return value <= 10 ? value / 3294.6
                                   : std::pow((value / 255.0 + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(qRed(colour)) + 0.7152 * linear(qGreen(colour))
                   + 0.0722 * linear(qBlue(colour)) + 0.05;
        };
        using enum ColourRole;
        for (const ThemeChoice &theme : stockThemes(modelFor(ModelId::Tft43))) {
            for (const auto &[ink, back] : {std::pair(Text, Background),
                                            {Text, Surface},
                                            {Text, Control},
                                            {Text, Selected},
                                            {Muted, Background},
                                            {Muted, Surface},
                                            {Accent, Surface},
                                            {Warning, Surface}}) {
                const double ratio =
                    luminance(theme.colours[int(ink)]) / luminance(theme.colours[int(back)]);
                QVERIFY2(std::max(ratio, 1 / ratio) >= 4.5,
                         qPrintable(theme.name + ' ' + colourRoles()[int(ink)].name));
            }
        }
    }

    void newObjectsTakeTheThemeWithoutSettingsOfTheirOwn()
    {
        ThemedShop shop;
        shop.add(NewObject::Border, {20, 100, 300, 200});
        shop.addKey("Boost now", {40, 120, 200, 60});
        shop.add(NewObject::Switch, {40, 200, 78, 45});
        QCOMPARE(
            shop.addedTo("Home"),
            "#ZF BodyFont\n\n#RR 20,100, 319,299\n#AT 40,120, 239,179, BoostNowKey,0, \"CBoost "
            "now\"\n#AJ 40,200, Switch1,Switch1Off, \"\"");
        QVERIFY(shop.shows({300, 280}, shop.rgb("Surface")));
        QVERIFY(shop.shows({50, 150}, shop.rgb("Control")));
    }

    void anotherThemeLooksAsIfTheProjectHadBeenMadeInIt()
    {
        const auto furnish = [](ThemedShop &shop) {
            shop.add(NewObject::Border, {10, 50, 200, 200});
            shop.add(NewObject::Dial, {20, 60, 100, 100});
            shop.add(NewObject::ReadOut, {20, 180, 150, 40});
            shop.apply(setInk(*shop.scene, {&shop.selected()}, shop.constant("Muted")));
            shop.add(NewObject::Switch, {240, 60, 52, 30});
            shop.add(NewObject::Bargraph, {240, 110, 200, 24});
            shop.addKey("Go", {240, 150, 100, 40});
            shop.apply(setFill(*shop.scene, {&shop.selected()}, shop.constant("Accent")));
            shop.apply(placeIcon(*shop.scene, "home", {400, 10, 32, 32}));
        };
        ThemedShop light(ModelId::Tft43, 0);
        ThemedShop dark(ModelId::Tft43, 1);
        furnish(light);
        furnish(dark);
        QVERIFY(light.scene->picture() != dark.scene->picture());
        const QString main = light.source();
        light.apply(setThemeColours(*light.scene, dark.design->theme().colours));
        QCOMPARE(light.source(), main);
        QCOMPARE(light.source("theme.kmi"), dark.source("theme.kmi"));
        QVERIFY(light.scene->picture() == dark.scene->picture());
    }

    void aPlainProjectGetsAThemeUnlessItsNamesClash()
    {
        ThemedShop shop(ModelId::Tft32, std::nullopt);
        const ThemeChoice theme = stockThemes(shop.scene->model()).front();
        Workshop clashing = shop;
        clashing.apply(setName(*clashing.scene, *clashing.object(1), "accent"));
        QVERIFY(clashing.tried(addTheme(*clashing.scene, theme)).message().contains("'Accent'"));
        shop.apply(addTheme(*shop.scene, theme));
        QVERIFY(shop.under("Macro: Start").startsWith("#MN UseTheme\n"));
        QVERIFY(shop.shows({300, 200}, theme.colours.front()));
    }

    void aPickedColourHasAnEntryWhileItIsInUse()
    {
        ThemedShop shop;
        const QString theme = shop.source("theme.kmi");
        shop.add(NewObject::Border, {20, 100, 300, 200});
        const auto pick = [&shop](const PickedColour &colour) {
            shop.apply(withColour(*shop.scene, {&shop.selected()}, colour, setFill));
        };
        pick({.rgb = 0xFF6347});
        QCOMPARE(shop.addedTo("Home"), "#ZF BodyFont\n\n#FR Line,Tomato,Tomato\n#RR 20,100, "
                                       "319,299\n#FR Line,Surface,Surface");
        QVERIFY(shop.source("theme.kmi").contains("TomatoRgb = $FF6347\nTomato = 17 "));
        QVERIFY(shop.shows({100, 200}, 0xFF6347));
        pick({.rgb = 0x008080});
        QVERIFY(!shop.source("theme.kmi").contains("Tomato"));
        pick({shop.constant("Surface")});
        QCOMPARE(shop.source("theme.kmi"), theme);
    }

    void aFullPaletteIsRefused()
    {
        ThemedShop shop(ModelId::Tft32, std::nullopt);
        const auto colourOf = [](int i) { return qRgb(8 * i, 40, 200); };
        const auto pick = [&](int i) {
            return withColour(*shop.scene, {&shop.selected()}, {.rgb = colourOf(i)}, setFill);
        };
        const int free = freeColourCount(*shop.build);
        QCOMPARE(free, 28);
        for (int i = 0; i < free; ++i) {
            shop.add(NewObject::FilledArea, {10 * i, 200, 10, 10});
            shop.apply(setFill(*shop.scene, {&shop.selected()}, 1));
            shop.apply(pick(i));
        }
        for (int i = 0; i < free; ++i)
            QVERIFY(shop.shows({10 * i + 5, 205}, colourOf(i)));
        QVERIFY(pick(free).message().contains("all 32 colours"));
    }

    void smoothTypeGetsAFontForItsColour()
    {
        ThemedShop shop;
        const QString theme = shop.source("theme.kmi");
        shop.add(NewObject::Text, {20, 100, 60, 30});
        shop.apply(setInk(*shop.scene, {&shop.selected()}, shop.constant("Accent")));
        QVERIFY(shop.source("theme.kmi")
                    .contains("Font: BodyFontAccent, <Typefaces\\Inter-Regular.otf>, 28, "
                              "AccentRgb, SurfaceRgb\n"));
        shop.apply(setFont(*shop.scene, {&shop.selected()}, CommandId::SetTextFont,
                           shop.constant("HugeFont")));
        QCOMPARE(shop.addedTo("Home"), "#ZF HugeFontAccent\n#ZL 20,100, \"Text\"\n#ZF BodyFont");
        QCOMPARE(inkOf(*shop.scene, shop.selected()), shop.constant("Accent"));
        QVERIFY(std::ranges::count(shop.scene->picture().pixels(), toRgb565(shop.rgb("Accent")))
                > 500);
        shop.apply(removeSelection(*shop.scene, {&shop.selected()}));
        QCOMPARE(shop.source("theme.kmi"), theme);
    }

    void aLabelStaysReadableOnAStrongColour()
    {
        ThemedShop shop;
        shop.addKey("Go", {20, 100, 200, 60});
        shop.apply(setFill(*shop.scene, {&shop.selected()}, shop.constant("Accent")));
        QVERIFY(shop.source("theme.kmi")
                    .contains("Font: BodyFontOnAccent, <Typefaces\\Inter-Regular.otf>, 28, "
                              "SurfaceRgb, AccentRgb\n"));
        shop.apply(setFill(*shop.scene, {&shop.selected()}, shop.constant("Control")));
        QCOMPARE(shop.addedTo("Home"), "#ZF BodyFont\n#AT 20,100, 219,159, GoKey,0, \"CGo\"");
    }

    void aReadOutKeepsTheColourOfWhatItLiesOn()
    {
        ThemedShop shop;
        shop.add(NewObject::Border, {400, 100, 300, 200});
        shop.add(NewObject::ReadOut, {20, 100, 200, 50});
        shop.apply(setBackgroundColour(*shop.scene, shop.constant("Selected")));
        QVERIFY(shop.under("Screen: Home").startsWith("#DF Selected\n"));
        QVERIFY(shop.shows({700, 20}, shop.rgb("Selected"))
                && shop.shows({210, 110}, shop.rgb("Selected")));
        shop.apply(moveBy(*shop.scene, {&shop.selected()}, {400, 20}));
        QVERIFY(shop.shows({610, 130}, shop.rgb("Surface")));
        shop.apply(setBackgroundColour(*shop.scene, shop.constant("Background")));
        QVERIFY(shop.under("Screen: Home").startsWith("#ZF"));
    }

    void whatLiesOnANewBackgroundStaysReadableInEveryTheme()
    {
        ThemedShop shop(ModelId::Tft43);
        shop.apply(placeIcon(*shop.scene, "home", {300, 10, 32, 32}));
        const QString before = shop.source() + shop.source("theme.kmi");
        const auto titleHas = [&shop](QRgb colour) {
            const Raster title = shop.scene->picture().copy(
                shop.object(int(shop.scene->objects().size()) - 2)->bounds);
            return std::ranges::count(title.pixels(), toRgb565(colour)) > 100;
        };
        shop.apply(withColour(*shop.scene, {}, {.rgb = 0x103040},
                              [](const Scene &scene, const Objects &, int entry) {
                                  return setBackgroundColour(scene, entry);
                              }));
        QVERIFY(titleHas(0xFFFFFF));
        QVERIFY(shop.source().contains("32,32, AccentRgb, DarkslategrayRgb"));
        for (const int theme : {4, 0}) {
            shop.apply(
                setThemeColours(*shop.scene, stockThemes(shop.scene->model()).at(theme).colours));
            QVERIFY(titleHas(0xFFFFFF));
        }
        shop.apply(withColour(*shop.scene, {}, {shop.constant("Background")},
                              [](const Scene &scene, const Objects &, int entry) {
                                  return setBackgroundColour(scene, entry);
                              }));
        QCOMPARE(shop.source() + shop.source("theme.kmi"), before);

        QImage night(8, 8, QImage::Format_RGB32);
        night.fill(0xFF200008);
        shop.put("night.png", encodePictureFile(night, "png"));
        shop.apply(setBackgroundPicture(*shop.scene, shop.path("night.png")));
        QVERIFY(titleHas(0xFFFFFF));
    }

    /// The eDIPTFT70's datasheet gives #NF the fonts 0 to 31.
    void menusGetAFontThatTheyCanTake()
    {
        ThemedShop shop;
        const SceneObject &menu = shop.add(NewObject::Menu, {20, 100, 200, 60});
        QCOMPARE(shop.scene->settingBefore(menu.mainStep, CommandId::SetMenuFont).number(0), 31);
        QCOMPARE(problemsOf(*shop.build), QStringList());

        // Earlier themes have this number, and still build.
        shop.files.setUnsavedText(
            shop.path("theme.kmi"),
            shop.source("theme.kmi").replace("BodyFont = 31", "BodyFont = 202"));
        shop.rebuild();
        QCOMPARE(problemsOf(*shop.build).filter("only the fonts 0..31; give font 202").size(), 1);
        shop.show(shop.scene->macro());
        shop.apply(remove(*shop.scene, {&shop.selected()}));
        QCOMPARE(problemsOf(*shop.build), QStringList());
    }
};

EDIP_SUITE(ThemeTest);
#include "ThemeTest.moc"
