#include "session/check/CheckScenes.h"

#include "compiler/SingleLine.h"
#include "device/CommandCodec.h"
#include "device/CommandTable.h"
#include "device/Tr.h"
#include "formats/pictures/Blh.h"
#include "formats/pictures/G16.h"

namespace edip {
namespace {

using enum CheckScene::Judgement;

struct SceneList {
    const Model &model;
    std::vector<CheckScene> scenes;

    /// `source` is commands as in a macro, with " / " between them.
    CheckScene &add(const char *name, const char *topic, const QString &claim,
                    const QString &source, CheckScene::Judgement judgement = Equal)
    {
        CheckScene scene{name, topic, claim, {}, {0, 0, 96, 64}, judgement};
        Symbols symbols;
        for (const QString &line : source.split(" / ", Qt::SkipEmptyParts))
            scene.commands.append(*assembleLine(model, line, symbols).bytesOnPage({}, 0));
        return scenes.emplace_back(std::move(scene));
    }

    /// Settings under which a space in the ROM's font is a solid block.
    QString solidText() const
    {
        return model.hasColour() ? "#ZF 0 / #FZ 7,7 / " : "#ZF 0 / #ZV 5 / ";
    }
};

void addLines(SceneList &s)
{
    s.add("areas", "Areas", Tr::tr("Both corners belong to an area, and to a rectangle"),
          "#RS 4,4,40,30 / #RL 10,10,20,20 / #RI 30,20,60,50 / #GR 66,4,90,58 / #GP 94,62");
    s.add("lines", "Lines", Tr::tr("A line has Bresenham's pixels in every direction"),
          "#GD 47,31,93,42 / #GD 47,31,60,62 / #GD 47,31,33,61 / #GD 47,31,1,48 / #GD 47,31,3,20 / "
          "#GD 47,31,36,1 / #GD 47,31,62,1 / #GD 47,31,91,9 / #GD 0,0,8,1 / #GD 95,63,87,62 / #GW "
          "70,55");
    s.add("thick-lines", "Lines", Tr::tr("A thick pen extends right and down from the path"),
          "#GZ 4,3 / #GP 4,4 / #GD 14,4,50,20 / #GD 40,28,6,50 / #GR 56,26,86,54");
    s.add("edge", "Hardcopy",
          Tr::tr("What goes past the edge is cut off, and the whole screen can be read at once"),
          QString("#GD 0,0,%1,%2 / #GR 2,2,%1,%2")
              .arg(s.model.size.width())
              .arg(s.model.size.height()))
        .area = {{}, s.model.size};
}

void addTexts(SceneList &s)
{
    s.add(
        "aligned-text", "Centred text",
        Tr::tr("Centred text starts half its width, rounded down, left of the point"),
        s.solidText() + (s.model.dialect == Dialect::Edip240 ? "" : "#ZJ 7 / ")
            + R"(#ZL 48,2,"   " / #ZC 48,14,"   " / #ZR 48,26,"   " / #ZC 48,38,"     | " / #GP 48,60)");
    s.add("turned-text", "Angles", Tr::tr("Text turns anticlockwise around the given point"),
          s.solidText() + R"(#ZW 1 / #ZL 10,40,"   | ")"
              + (s.model.dialect == Dialect::Edip240
                     ? ""
                     : R"( / #ZW 2 / #ZL 60,20,"   | " / #ZW 3 / #ZL 86,30,"   | ")"));

    Raster flag({12, 7});
    for (int i = 0; i < flag.height(); ++i)
        std::ranges::fill(flag.row(i).first(flag.width() - 2 * std::min(i, 5)), 1);
    const ImageSet picture{.frames = {{flag}}};
    constexpr int G16CommandBytes = 7;
    const QByteArray data = s.model.imageCoding == ImageCoding::Blh
                                ? *encodeBlh(picture)
                                : encodeG16(picture)->mid(G16CommandBytes);
    CheckScene &turned =
        s.add("turned-picture", "Angles",
              Tr::tr("A turned picture keeps its top left corner at the given point"), {});
    for (int angle = 0; angle < (s.model.dialect == Dialect::Edip240 ? 2 : 4); ++angle) {
        turned.commands << encodeCommand(s.model, CommandId::SetPictureAngle, {angle})
                        << encodeCommand(s.model, CommandId::DrawSentPicture, {14 + 20 * angle, 24},
                                         data);
    }
    if (!s.model.hasBuiltInShapes) {
        s.add("missing-font", "Missing things",
              Tr::tr("Font 0 stands in for a missing font; this takes font 251 to be missing"),
              s.solidText() + R"(#ZF 251 / #ZL 4,4,"   ")");
    }
    s.add(
        "rom-font", "Chosen codes",
        Tr::tr("The ROM has DOS code page 437, but for the codes 127, 128, 158, 254 and 255"),
        R"(#ZF 0 / #ZZ 2,2 / #ZL 0,0,127,128,158,254,255 / #ZL 0,20,129,132,148,225,248 / #ZL 0,40,201,205,187,177,219)",
        ByEye);
}

void addFills(SceneList &s)
{
    s.add("pattern-origin", "Patterns", Tr::tr("Patterns are aligned to the screen's corner"),
          "#RM 0,0,47,63,12 / #RL 0,0,2,63 / #RL 0,0,47,1 / #RM 51,2,95,63,12", EqualHalves);
    if (s.model.hasFlashing) {
        s.add("flashing", "Flashing",
              Tr::tr("A hardcopy shows flashing areas in their first phase"),
              "#QZ 15 / #RS 4,4,40,30 / #QI 20,10,60,40 / #QM 64,4,90,40,4");
        s.add(
            "frames", "Keys",
            Tr::tr("Pressing inverts the face inside the frame, and labels keep 3 pixels from the "
                   "edge"),
            R"(#AE 1 / #AF 0 / #AK 2,2,45,28,1,2,"LA" / #AK 50,2,93,28,3,4,"RA" / #AP 3,1 / #RT 2,34,45,60,11 / #RO 50,34,93,60,8)",
            ByEye);
        return;
    }
    s.add("palette", "Palette",
          Tr::tr("A setting follows a later #FP, and what is drawn already stays"),
          "#FP 20,255,0,0 / #FG 20,1 / #GZ 9,9 / #GP 10,10 / #FP 20,0,0,255 / #GP 30,10");
    s.add("small-borders", "Borders",
          Tr::tr("In a small area the corners of a border meet in the middle"),
          "#FR 2,3,4 / #RE 1,0 / #RR 2,2,40,30 / #RR 46,2,56,12 / #RR 62,2,67,30 / #RE 1,1 / #RR "
          "2,36,60,46",
          BorrowBorder);
}

void addGauges(SceneList &s)
{
    const QString bars =
        s.model.dialect == Dialect::Edip240
            ? "#BR 1,2,2,52,10,10,17,0,1 / #BR 2,2,14,52,22,0,7,1,1 / #BL 3,2,26,52,34,0,7,2,3 / "
              "#BO 4,60,2,70,52,0,7,1,1 / #BU 5,76,2,86,52,0,7,3,3"
            : "#FB 3,2,4 / #BM 0 / #BB 3 / #BR 1,2,2,52,10,10,17,0 / #BR 2,2,14,52,22,0,7,1 / #BL "
              "3,2,26,52,34,0,7,2 / #BO 4,60,2,70,52,0,7,1 / #BU 5,76,2,86,52,0,7,3";
    s.add(
        "bargraphs", "Bargraphs",
        Tr::tr("A bargraph starts at its start value, its box has no gap, and lengths are rounded"),
        bars + " / #BS 1 / #BA 1,12 / #BA 2,4 / #BA 3,3 / #BA 4,5 / #BA 5,6");
    if (s.model.dialect == Dialect::Edip240)
        return;
    s.add("border-bars", "Borders",
          Tr::tr("Borders of bars point up before they are turned; a line bar without a width is "
                 "square"),
          "#FB 3,2,4 / #BE 1 / #BB 0 / #BR 1,2,2,62,20,0,9,5 / #BA 1,6 / #BR 2,2,26,62,44,0,9,6 / "
          "#BA 2,4 / #BO 3,70,2,90,60,0,9,4 / #BA 3,7",
          BorrowBorder);
    s.add(
        "readings", "Readings", Tr::tr("A reading is rounded, and ends at its point"),
        R"(#BM 0 / #BF 0 / #FX 7,7 / #BR 1,2,50,42,54,0,250,0 / #BX 1,60,4,"0=0.0;250=10.0" / #BA 1,249)");
}

void addTerminalScenes(SceneList &s)
{
    if (s.model.hasTerminalLayer) {
        s.add("terminal-layer", "Hardcopy",
              Tr::tr("A hardcopy holds the graphics without the terminal"),
              R"(#GR 2,2,60,40 / #TE / #TP 1,1 / #ZT "terminal")");
        return;
    }
    const QString window = "#TE / #TC 0 / #FT 8,2 / #TW 1,2,2,4,5 / #FT 8,3 / ";
    s.add("terminal", "Terminal",
          Tr::tr(
              "The terminal draws into the picture, and wraps only when a further character comes"),
          window + R"(#ZT "    ",13,10,"      ")");
    s.add("padding", "Padding",
          Tr::tr("What completes an unfinished command leaves no mark between commands"),
          window + "#X 0 / #X 0")
            .commands
        << "\r\r\r";
    if (s.model.canTurn) {
        s.add("turned-screen", "#DO",
              Tr::tr("Turning the screen turns later drawing, and what is there stays"),
              "#RF 4,4,30,12,3 / #DO 1 / #RF 220,40,260,48,4 / #DO 0");
    }
}

void addReplies(SceneList &s)
{
    const auto add = [&s](const char *name, const char *topic, const QString &claim,
                          const QString &source) -> CheckScene & {
        CheckScene &scene = s.add(name, topic, claim, source);
        scene.area = {0, 0, 32, 32};
        return scene;
    };
    const QString noFrame = s.model.hasBuiltInShapes ? "#AE 0 / " : "#AE 0,0 / ";
    add("same-rectangle", "Overlapping areas",
        Tr::tr("A touch area replaces one with the same rectangle"),
        noFrame + R"(#AK 40,40,60,60,1,2,"" / #AK 40,40,60,60,3,4,"" / #AX 1 / #AX 3)");
    add("title-end", "#ZT", Tr::tr("#ZT also ends before an ESC or #TP"), {}).commands
        << "\x1BZTa" + encodeCommand(s.model, CommandId::SendBytes, {}, "1")
        << "\x1BZTb#TP1,1;#SB1,50;" << encodeCommand(s.model, CommandId::Wait, {0});
    add("ascii-mode", "ASCII mode",
        Tr::tr("The bytes of #SB are numbers, or bare bytes if they do not start like a number"),
        {})
            .commands
        << "#SB2,65,$42;"
        << "#SB2,CD"
        << "#GD,2;2 29,$14\r";
    add("bad-input", "Bad input",
        Tr::tr("An unknown command is skipped, and a setting outside its range takes the nearest "
               "value"),
        {})
            .commands
        << "\x1BJJ" << encodeCommand(s.model, CommandId::SendBytes, {}, "1")
        << encodeCommand(s.model, CommandId::SetLineThickness, {99, 2})
        << encodeCommand(s.model, CommandId::DrawPoint, {2, 2});
    if (hasCommand(s.model, CommandId::TypeText)) {
        add("edit-box", "Edit boxes", Tr::tr("Typed characters have no special meaning"),
            R"(#EF 0 / #EE 0 / #EL 1,20,100,100,200,120,"" / #EA 1 / #EB 124 / #EB 92 / #EB 65 / #EG 1 / #ED 1,1)");
    }
}

} // namespace

std::vector<CheckScene> scenesFor(const Model &model)
{
    SceneList list{model};
    addLines(list);
    addTexts(list);
    addFills(list);
    addGauges(list);
    addTerminalScenes(list);
    addReplies(list);
    return list.scenes;
}

} // namespace edip
