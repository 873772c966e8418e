#pragma once

#include <QCoreApplication>
#include <QLibrary>

namespace edip {

/// What the function `entry` of one of our modules returns. Null if the module, or what it needs,
/// is not installed.
template <typename Interface>
const Interface *loadModule(const QString &name, const char *entry)
{
    const auto function = reinterpret_cast<const Interface *(*)()>(QLibrary::resolve(
        QCoreApplication::applicationDirPath() + "/../lib/edip-studio/" + name, entry));
    return function ? function() : nullptr;
}

} // namespace edip
