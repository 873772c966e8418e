#include "compiler/report/Suggestion.h"

#include "device/Model.h"
#include "device/Tr.h"

#include <algorithm>
#include <vector>

namespace edip {
namespace {

constexpr qsizetype LongestComparedName = 100;

/// Swapping two neighbours is the likeliest slip, so it costs less than the others.
constexpr int SwapCost = 1;
constexpr int EditCost = 2;

int editDistance(const QString &a, const QString &b)
{
    std::vector<int> beforePrevious;
    std::vector<int> previous;
    std::vector<int> current;
    for (int j = 0; j <= b.size(); ++j)
        current.push_back(j * EditCost);
    for (int i = 1; i <= a.size(); ++i) {
        beforePrevious = std::exchange(previous, current);
        current[0] = i * EditCost;
        for (int j = 1; j <= b.size(); ++j) {
            current[j] = std::min({previous[j] + EditCost, current[j - 1] + EditCost,
                                   previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : EditCost)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                current[j] = std::min(current[j], beforePrevious[j - 2] + SwapCost);
        }
    }
    return current.back();
}

} // namespace

QString nearestName(const QString &name, const QStringList &candidates)
{
    if (name.size() < 2 || name.size() > LongestComparedName)
        return {};
    const int allowedEdits = std::max(1, static_cast<int>(name.size()) / 3);
    int best = allowedEdits * EditCost + 1;
    QString nearest;
    for (const QString &candidate : candidates) {
        if (std::abs(candidate.size() - name.size()) > allowedEdits)
            continue;
        const int distance = editDistance(name.toLower(), candidate.toLower());
        if (distance < best) {
            best = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

QString withSuggestion(const QString &message, const QString &name, const QStringList &candidates)
{
    const QString nearest = nearestName(name, candidates);
    return nearest.isEmpty() ? message : Tr::tr("%1; did you mean '%2'?").arg(message, nearest);
}

QString unknownModelMessage(const QString &name)
{
    const QString known = modelNames(AllModels);

    // The vendor's other displays. Their names are near to ours, but no slip of the pen.
    for (const char *other : {"eDIP128", "eDIP160", "eDIP320", "eDIPTFT57"}) {
        if (name.startsWith(QLatin1String(other), Qt::CaseInsensitive))
            return Tr::tr("the %1 is not supported, only the %2").arg(name, known);
    }
    return withSuggestion(Tr::tr("'%1' is not one of %2").arg(name, known), name,
                          known.split(", "));
}

} // namespace edip
