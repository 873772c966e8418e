#pragma once

#include "device/CommandSpec.h"
#include "device/Result.h"

#include <QImage>

namespace edip {

/// What a dial with a needle is made from. Angles are in degrees, clockwise from the top.
struct InstrumentDesign {
    static constexpr Range Sides = {16, 480};
    static constexpr Range Angles = {-360, 360};
    static constexpr Range Values = {-99999, 99999};
    static constexpr Range Divisions = {1, 50};
    static constexpr Range TextHeights = {0, 100};
    static constexpr Range NeedleLengths = {10, 100};
    static constexpr Range NeedleWidths = {1, 30};
    static constexpr Range Positions = {2, 255};

    int width = 160;
    int height = 160;
    int startAngle = -135;
    int endAngle = 135;

    int firstValue = 0;
    int lastValue = 100;
    int divisions = 5;
    int subdivisions = 4;
    int textHeight = 12; ///< 0 for no text.
    QString labels;      ///< Separated by '|'; empty for the values.
    QString caption;

    int needleLength = 80; ///< In percent of the radius.
    int needleWidth = 5;
    int positions = 101; ///< How many pictures of the needle are stored.

    QRgb backColour = 0xFF000000;
    QRgb faceColour = 0xFF1E2630;
    QRgb scaleColour = 0xFFC8D2DC;
    QRgb textColour = 0xFFFFFFFF;
    QRgb needleColour = 0xFFFF5A3C;
    QImage background; ///< Stretched, in place of the back and the face; null for none.

    bool operator==(const InstrumentDesign &) const = default;
};

/// One setting, for those who show or store them all.
template <typename Value>
struct DesignSetting {
    QString name; ///< In the file.
    QString title;
    Value InstrumentDesign::*member;
    Range range;
};

std::vector<DesignSetting<int>> instrumentNumbers();
std::vector<DesignSetting<QRgb>> instrumentColours();
std::vector<DesignSetting<QString>> instrumentTexts();

/// What follows the instrument in its file.
QByteArray encodeDesign(const InstrumentDesign &design);

/// From a whole I16 file. Fails for one that another program has made.
Result<InstrumentDesign> decodeDesign(const QByteArray &file);

} // namespace edip
