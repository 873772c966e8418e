#pragma once

#include <QStringList>

namespace edip {

/// The candidate that `name` is most likely a slip for; empty if none is close. Ignores case.
QString nearestName(const QString &name, const QStringList &candidates);

/// `message`, with "did you mean ...?" added if a candidate is close to `name`.
QString withSuggestion(const QString &message, const QString &name, const QStringList &candidates);

/// For a name that is no model; lists the models and suggests one.
QString unknownModelMessage(const QString &name);

} // namespace edip
