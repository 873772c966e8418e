#pragma once

#include "compiler/assets/fonts/Repertoire.h"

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

    /// Null unless it has been converted.
    SharedAsset find(const AssetRecipe &recipe);

    /// The repertoire's own font if that serves as it is.
    Result<SharedAsset> fit(const Repertoire &repertoire, const FontNeeds &needs);

    /// `key` and `files` must tell everything that `make` depends on. Failures are not kept.
    Result<SharedRepertoire> repertoire(QByteArray key, const std::vector<LoadedFile> &files,
                                        const std::function<Result<SharedRepertoire>()> &make);

private:
    /// Holds one of the two.
    struct Entry {
        SharedAsset asset;
        SharedRepertoire repertoire;
        QByteArrayList sources;
    };

    void dropOldFittings(const Repertoire &repertoire, const QByteArray &newestKey);
    std::optional<Entry> lookUp(const QByteArray &key, const std::vector<LoadedFile> &files);
    Result<Entry> obtain(const QByteArray &key, const std::vector<LoadedFile> &files,
                         const std::function<Result<Entry>()> &make);

    static constexpr qsizetype MaxBytes = 256 * 1024 * 1024;

    std::mutex m_mutex;
    QCache<QByteArray, Entry> m_entries{MaxBytes};
    QCache<qint64, QByteArrayList> m_fittings; ///< Their keys by repertoire, the newest last.
};

} // namespace edip
