#pragma once

#include <QString>

namespace edip {

// Pieces of C that stay what they are, whatever a user's text holds.

QString cString(const QByteArray &bytes);

/// As numbers, each with a comma after it.
QString cBytes(QByteArrayView bytes);

/// In /* and */, on one line.
QString cComment(const QString &text);

/// The letters and digits of a name, with umlauts spelt out, without accents, and each word's first
/// in capitals. It may start with a digit, and is empty for a name in another script.
QString camelCase(const QString &name);

} // namespace edip
