#include "device/table/TableBuilder.h"

namespace edip::table {
namespace {

using enum CommandId;

Parameters picture()
{
    return object(ObjectKind::Picture, "picture", Tr::tr("picture number"));
}

Parameters imageData()
{
    return special(ParameterKind::Image, "data...", Tr::tr("the picture in the display's format"));
}

Parameters transparency()
{
    return number("mode",
                  Tr::tr("0 none, 1 the top left colour, 2 as in the file, 3 as in the file but "
                         "painted with the background"),
                  {0, 3});
}

Parameters animation()
{
    return object(ObjectKind::Animation, "animation", Tr::tr("animation number"));
}

Parameters frameNumber()
{
    return {{.name = "frame",
             .help = Tr::tr("frame number, counted from 1"),
             .ownTranslation = Tr::tr("frame", "of an animation")}};
}

Parameters player()
{
    return number("player", Tr::tr("one of the four animations that can play at once"), {1, 4});
}

void addPictures(TableBuilder &t)
{
    t.startGroup(Tr::tr("Pictures"));
    Parameters angle = t.angle();
    angle.front().range.maximum = 3; // The eDIP240 turns pictures further than text.
    t.add(SetPictureColours, "FU", ColourModels, Tr::tr("Set the colours of two-colour pictures"),
          twoColours(), {1, 8});
    t.add(SetPictureZoom, "UZ", AllModels, Tr::tr("Enlarge pictures"), t.zoom(), {1, 1});
    t.add(SetPictureAngle, "UW", AllModels, Tr::tr("Turn pictures"), angle, {0});
    t.add(SetPictureMirror, "UX", ColourModels, Tr::tr("Mirror pictures left to right"), onOff(),
          {0});
    t.add(SetPictureTransparency, "UT", ColourModels,
          Tr::tr("Choose which pixels of pictures are left out"), transparency(), {2});
    t.add(SetPictureMode, "UV", MonochromeModels,
          Tr::tr("Set how pictures combine with what is under them"), linkMode(), {4});
    t.add(SetPictureFlashing, "UB", MonochromeModels, Tr::tr("Make pictures flash"), flashMode(),
          {0});
    t.add(DrawPicture, "UI", AllModels, Tr::tr("Draw a stored picture"), t.point() + picture());
    t.add(DrawSentPicture, "UL", AllModels, Tr::tr("Draw a picture that the host sends"),
          t.point() + imageData(), {}, CommandUse::HostOnly);
    t.add(DrawClipboard, "UC", MonochromeModels,
          Tr::tr("Draw the clipboard as if it were a picture"), t.point());
    t.add(CompressHardcopy, "UR", ColourModels, Tr::tr("Compress the next hardcopy"));
    t.add(SendHardcopy, "UH", AllModels, Tr::tr("Send the pixels of an area to the host"),
          t.area());
}

void addAnimations(TableBuilder &t)
{
    t.startGroup(Tr::tr("Animations"));
    const Parameters type = number(
        "type", Tr::tr("1 once, 2 cycle, 3 back and forth, 4..6 the same backwards, 7 by command"),
        {1, 7});
    const Parameters time =
        number("time", Tr::tr("tenths of a second a frame; 0 stops, 255 as in the file"));
    t.add(SetAnimationColours, "FW", ColourModels,
          Tr::tr("Set the colours of two-colour animations"), twoColours(), {1, 8});
    t.add(SetAnimationZoom, "WZ", ColourModels, Tr::tr("Enlarge animations"), t.zoom(), {1, 1});
    t.add(SetAnimationAngle, "WW", ColourModels, Tr::tr("Turn animations"), t.angle(), {0});
    t.add(SetAnimationMirror, "WX", ColourModels, Tr::tr("Mirror animations left to right"),
          onOff(), {0});
    t.add(SetAnimationTransparency, "WT", ColourModels,
          Tr::tr("Choose which pixels of animations are left out"), transparency(), {2});
    t.add(DrawAnimationFrame, "WI", ColourModels, Tr::tr("Draw one frame of a stored animation"),
          t.point() + animation() + frameNumber());
    t.add(StartAnimation, "WD", ColourModels, Tr::tr("Play a stored animation"),
          player() + t.point() + animation() + type + time);
    t.add(SetAnimationType, "WY", ColourModels,
          Tr::tr("Change the order in which an animation plays"), player() + type);
    t.add(SetAnimationTime, "WC", ColourModels, Tr::tr("Change the pace of an animation"),
          player() + time);
    t.add(ShowNextFrame, "WN", ColourModels, Tr::tr("Step an animation forwards"), player());
    t.add(ShowPreviousFrame, "WP", ColourModels, Tr::tr("Step an animation backwards"), player());
    t.add(ShowFrame, "WF", ColourModels, Tr::tr("Jump to a frame of an animation"),
          player() + frameNumber());
    t.add(RunToFrame, "WM", ColourModels, Tr::tr("Play an animation as far as a frame"),
          player() + frameNumber());
    t.add(StopAnimation, "WL", ColourModels, Tr::tr("End an animation and erase it"), player());
}

void addClipboard(TableBuilder &t)
{
    t.startGroup(Tr::tr("Clipboard"));
    const Parameters copy = t.area() + t.point("3");
    t.add(SaveDisplay, "CB", ModelsWithMenus, Tr::tr("Copy the whole display to the clipboard"));
    t.add(SaveArea, "CS", ModelsWithMenus, Tr::tr("Copy an area to the clipboard"), t.area());
    t.add(RestoreArea, "CR", ModelsWithMenus, Tr::tr("Put the clipboard back where it came from"));
    t.add(PasteArea, "CK", ModelsWithMenus, Tr::tr("Put the clipboard at a point"), t.point());
    t.add(LoadSentPictureToClipboard, "CL", ModelId::Tft70,
          Tr::tr("Draw a picture that the host sends on the clipboard layer"),
          t.point() + imageData(), {}, CommandUse::HostOnly);
    t.add(LoadPictureToClipboard, "CI", ModelId::Tft70,
          Tr::tr("Draw a stored picture on the clipboard layer"), t.point() + picture());
    t.add(LoadFrameToClipboard, "CF", ModelId::Tft70,
          Tr::tr("Draw a frame of an animation on the clipboard layer"),
          t.point() + animation() + frameNumber());
    t.add(SetClipboardUpdate, "CU", ModelId::Tft70,
          Tr::tr("Show at once what #CL, #CI and #CF draw"), onOff(), {1});
    t.add(CopyToClipboard, "CP", ModelId::Tft70,
          Tr::tr("Copy from the screen to the clipboard layer"), copy);
    t.add(CopyFromClipboard, "CC", ModelId::Tft70,
          Tr::tr("Copy from the clipboard layer to the screen"), copy);
    t.add(CopyWithinClipboard, "CA", ModelId::Tft70, Tr::tr("Copy within the clipboard layer"),
          copy);
    t.add(SetClipboardTransparency, "CT", ModelId::Tft70,
          Tr::tr("Choose a colour that #CC leaves out"),
          number("colour", Tr::tr("0 for none"), {0, 32}), {0});
    t.add(AnimateThroughClipboard, "CW", ModelId::Tft70,
          Tr::tr("Draw an animation by way of the clipboard layer"), player() + onOff());
}

} // namespace

void addPictureRows(TableBuilder &t)
{
    addPictures(t);
    addAnimations(t);
    addClipboard(t);
}

} // namespace edip::table
