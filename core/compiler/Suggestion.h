#pragma once

#include <QStringList>

namespace edip {

/// The candidate that `name` is most likely a slip for; empty if none is close. Ignores case.
QString nearestName(const QString &name, const QStringList &candidates);

/// `message`, with "did you mean ...?" added if a candidate is close to `name`.
QString withSuggestion(const QString &message, const QString &name, const QStringList &candidates);

} // namespace edip
