#pragma once

#include <QString>

#include <optional>

namespace edip {

/// None if the code page is unknown, or a byte means nothing in it. Those of one byte that we name
/// are built in, since Qt has them only with ICU, which it may lack on Windows.
std::optional<QString> decodeInCodePage(const char *codePage, QByteArrayView bytes);

} // namespace edip
