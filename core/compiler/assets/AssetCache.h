#pragma once

#include "compiler/assets/Asset.h"

#include <QByteArrayList>
#include <QCache>

#include <functional>
#include <mutex>

namespace edip {

/// Keeps converted assets from one build to the next. Builds in several threads may share one.
class AssetCache
{
public:
    /// Goes by the contents of the files, not their names or dates.
    Result<SharedAsset> convert(const AssetRecipe &recipe);

    /// `key` and `sources` must tell everything that `make` depends on. Failures are not kept.
    Result<SharedAsset> obtain(const QByteArray &key, const std::function<Result<Asset>()> &make,
                               const QByteArrayList &sources = {});

private:
    struct Entry {
        SharedAsset asset;
        QByteArrayList sources;
    };

    static constexpr qsizetype MaxBytes = 256 * 1024 * 1024;

    std::mutex m_mutex;
    QCache<QByteArray, Entry> m_assets{MaxBytes};
};

} // namespace edip
