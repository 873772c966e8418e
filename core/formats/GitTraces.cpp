#include "formats/GitTraces.h"

#include "device/Tr.h"

#include <QRegularExpression>

namespace edip {
namespace {

Failure mergeMarker()
{
    return {Tr::tr("this is git's marker of a merge conflict; keep one of the two versions, and "
                   "delete the markers")};
}

} // namespace

Status checkIsNoLfsPointer(QByteArrayView file)
{
    constexpr int LargestPointer = 1024;
    if (file.size() > LargestPointer || !file.startsWith("version ")
        || !file.contains("\noid sha256:"))
        return Done{};
    return Failure{
        Tr::tr("this is only a Git LFS pointer; install Git LFS, and run 'git lfs pull'")};
}

Status checkHasNoConflict(QByteArrayView file)
{
    // As in git, a zero byte near the start shows that a file is no text.
    constexpr qsizetype Start = 8000;
    if (file.first(std::min(file.size(), Start)).contains('\0'))
        return Done{};
    const qsizetype before = file.startsWith("<<<<<<< ") ? 0 : file.indexOf("\n<<<<<<< ");
    if (before < 0 || file.indexOf("\n>>>>>>> ", before) < 0)
        return Done{};
    return Failure{Tr::tr("line %1: %2")
                       .arg(file.first(before + 1).count('\n') + 1)
                       .arg(mergeMarker().message)};
}

Status checkIsNoMergeMarker(QStringView line)
{
    static const QRegularExpression marker(R"(^([<|=>])\1{6}( |$))");
    return line.toString().contains(marker) ? Status(mergeMarker()) : Done{};
}

} // namespace edip
