#pragma once

#include "device/Result.h"

#include <QList>

namespace edip {

/// Old editors end a file with Ctrl+Z.
constexpr QChar DosEndOfFile{0x1A};

enum class Encoding { Windows1252, Utf8, Utf16LittleEndian, Utf16BigEndian };

/// Text, and what is needed to write it back as it was. Line ends stay in the text unchanged.
struct TextFile {
    QString text;
    Encoding encoding = Encoding::Windows1252;
    bool hasByteOrderMark = false;
};

/// Goes by the byte order mark, then by zero bytes (UTF-16), then by whether the bytes are valid
/// UTF-8. Plain ASCII counts as Windows-1252, which the vendor's tools read.
TextFile decodeText(const QByteArray &bytes);

/// Fails, naming line and character, if the encoding cannot hold the text.
Result<QByteArray> encodeText(const TextFile &file);

QString encodingName(Encoding encoding);

std::optional<char> toWindows1252(QChar character);
QString fromWindows1252(QByteArrayView bytes);

/// Splits at CR LF, LF and CR. The lines point into `text` and lack their ends.
QList<QStringView> splitLines(QStringView text);

} // namespace edip
