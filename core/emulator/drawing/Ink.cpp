#include "emulator/drawing/Ink.h"

namespace edip {
namespace {

Ink flashingInk(Ink ink)
{
    return {Pixel(ink.keep & ~FlashBit), Pixel(ink.flip | FlashBit)};
}

} // namespace

Inks inksFor(LinkMode mode)
{
    switch (mode) {
    case LinkMode::Set: return {LitInk, NoInk};
    case LinkMode::Delete: return {UnlitInk, NoInk};
    case LinkMode::Invert: return {InvertingInk, NoInk};
    case LinkMode::Replace: return {LitInk, UnlitInk};
    case LinkMode::ReplaceInverted: return {UnlitInk, LitInk};
    }
    return {};
}

Inks withFlashing(Inks inks, Flashing flashing)
{
    if (flashing != Flashing::Steady)
        inks.foreground = flashingInk(inks.foreground);
    if (flashing == Flashing::Inverted)
        inks.background = flashingInk(inks.background);
    return inks;
}

} // namespace edip
