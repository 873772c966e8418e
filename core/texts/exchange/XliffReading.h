#pragma once

#include "texts/exchange/TextSheet.h"

namespace edip {

/// Takes XLIFF 1.2 and 2.0. The entries are the targets; in a file that names no target language
/// and has none, they are the sources. `language`, unless empty, overrules the file.
TextSheet readXliff(const QByteArray &bytes, const QString &language = {});

} // namespace edip
