#include "formats/flash/Directories.h"

#include "device/Tr.h"

#include <QStringList>

#include <algorithm>

namespace edip {
namespace {

/// In the order of ObjectKind. Settings files hold these.
const QStringList &names()
{
    static const QStringList all = {
        "string", "font",  "pattern", "border", "button", "picture", "animation", "instrument",
        "macro",  "touch", "menu",    "port",   "bit",    "matrix",  "analog",    "process"};
    return all;
}

bool isPresumedToHaveLength(ObjectKind kind)
{
    return isMacro(kind) || kind == ObjectKind::String;
}

} // namespace

int FlashLayout::directoryOf(ObjectKind kind) const
{
    return static_cast<int>(std::ranges::find(directories, kind) - directories.begin());
}

bool FlashLayout::hasLength(ObjectKind kind) const
{
    return isPresumedToHaveLength(kind) != otherEntries[static_cast<std::size_t>(kind)];
}

void FlashLayout::setHasLength(ObjectKind kind, bool hasLength)
{
    otherEntries[static_cast<std::size_t>(kind)] = hasLength != isPresumedToHaveLength(kind);
}

std::optional<ObjectKind> kindOfDirectory(const QString &name)
{
    const qsizetype index = names().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(static_cast<ObjectKind>(index));
}

QString directoryName(ObjectKind kind)
{
    return names().value(static_cast<int>(kind));
}

QString directoriesText(const DirectoryOrder &directories)
{
    QStringList words;
    for (const ObjectKind kind : directories)
        words.append(directoryName(kind));
    return words.join(',');
}

Result<DirectoryOrder> parseDirectories(const QString &text)
{
    const QStringList words = text.split(',');
    if (!std::ranges::is_permutation(words, names())) {
        return Failure{Tr::tr("expected each of these once, in any order: %1")
                           .arg(directoriesText(PresumedDirectories))};
    }
    DirectoryOrder directories{};
    std::ranges::transform(words, directories.begin(), [](const QString &word) {
        return static_cast<ObjectKind>(names().indexOf(word));
    });
    return directories;
}

} // namespace edip
