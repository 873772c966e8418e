#pragma once

#include "device/Result.h"
#include "formats/pictures/ImageSet.h"

namespace edip {

// G16 holds the pictures, buttons, animations and fonts of the colour models. I16 is its sibling
// for instruments: frame 0 is the dial, and each other frame a needle with its place on it.

/// The values are those of `DoRLE`.
enum class RunLengthCoding { Never, Always, WhereShorter };

/// The result starts with `ESC U L 0 0`, as every G16 file does.
Result<QByteArray> encodeG16(const ImageSet &images,
                             RunLengthCoding coding = RunLengthCoding::WhereShorter);
Result<ImageSet> decodeG16(QByteArrayView bytes);

struct CodedFrame {
    QByteArray bytes;
    bool isCompressed = false;
};

// The two steps of encodeG16(), for sets that share most of their frames.
CodedFrame codeFrame(const Raster &pixels, int depth, RunLengthCoding coding);
Result<QByteArray> joinG16(const ImageSet &images, const std::vector<CodedFrame> &frames);

/// The body that goes into the flash. The images must have 16 bits a pixel.
Result<QByteArray> encodeInstrument(const ImageSet &images, RunLengthCoding coding);
Result<ImageSet> decodeInstrument(QByteArrayView body);

/// Where an instrument's needle turns, clockwise. Angles are in degrees, anticlockwise from the
/// right.
struct NeedleSweep {
    QPoint pivot;
    int startAngle = 0;
    int endAngle = 0;
};

/// `body` must be one that decodeInstrument() takes.
NeedleSweep needleSweep(QByteArrayView body);
void setNeedleSweep(QByteArray &body, const NeedleSweep &sweep);

// An .I16 file has the body's length before it, and the settings of the vendor's editor after it.
Result<QByteArray> instrumentBody(QByteArrayView file);
QByteArray instrumentFile(const QByteArray &body);

} // namespace edip
