#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>

namespace edip {

constexpr char Escape = 0x1B;

inline int byteAt(QByteArrayView bytes, qsizetype index)
{
    return static_cast<std::uint8_t>(bytes[index]);
}

/// Reads a little-endian number of up to three bytes. The caller checks the bounds.
inline int numberAt(QByteArrayView bytes, qsizetype index, int width)
{
    int value = 0;
    for (int i = 0; i < width; ++i)
        value |= byteAt(bytes, index + i) << (8 * i);
    return value;
}

/// Appends the lowest `width` bytes of `value`, little-endian.
inline void appendNumber(QByteArray &bytes, qint64 value, int width)
{
    for (int i = 0; i < width; ++i)
        bytes.append(static_cast<char>(value >> (8 * i)));
}

/// Overwrites `width` bytes at `index` with `value`, little-endian.
inline void putNumber(QByteArray &bytes, qsizetype index, qint64 value, int width)
{
    for (int i = 0; i < width; ++i)
        bytes[index + i] = static_cast<char>(value >> (8 * i));
}

/// One byte for each value.
inline QByteArray bytesOf(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values)
        bytes.append(static_cast<char>(value));
    return bytes;
}

/// Bytes as they are shown to users: "1B 41 01".
inline QString hexText(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

/// A checksum as the vendor's files write it: "$90DB".
inline QString checksumText(int checksum)
{
    return '$' + QString::number(checksum, 16).toUpper().rightJustified(4, '0');
}

} // namespace edip
