#pragma once

#include "compiler/assets/Asset.h"
#include "emulator/Emulator.h"

#include <QImage>

namespace edip {

/// Lets a screen pass for a picture that version 088a8ff recorded, on whichever processor. That
/// version left the rounding of soft edges to the processor; see RoundingBounds.h.
///
/// Two more displays run beside the one under test, with each such pixel at its darkest and at its
/// lightest. So the tolerance goes wherever the pixel is drawn, zoomed or copied, and nowhere else.
class RoundingTolerance
{
public:
    /// Tolerates nothing.
    RoundingTolerance() = default;

    /// For a display that has just started with `upload`, which was built with these assets.
    RoundingTolerance(const Upload &upload, const std::map<ObjectKey, SharedAsset> &assets,
                      const DisplayTraits &traits = {});

    /// Must get every input that the display under test gets.
    void follow(const std::function<void(Emulator &)> &input);

    /// `expected`, with the pixel of `actual` wherever the two differ only by rounding. Both have
    /// the size of the screen.
    QImage excuse(QImage expected, const QImage &actual) const;

private:
    std::vector<Emulator> m_bounds; ///< Two, or none if no pixel was rounded.
};

} // namespace edip
