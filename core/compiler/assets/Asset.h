#pragma once

#include "compiler/assets/BitmapOptions.h"
#include "compiler/assets/fonts/FontLegend.h"
#include "compiler/sources/FileSystem.h"
#include "device/ObjectKind.h"

#include <memory>

namespace edip {

/// Whether an animation leaves earlier frames standing in the holes of later ones.
enum class Trail { None, UnlessPlayedOnce, Always };

struct AssetRecipe;

/// A font, picture or the like, converted for a display.
struct Asset {
    ImageSet images;
    QByteArray stored; ///< As it goes into the flash.
    bool hasLostColours = false;
    Trail trail = Trail::None;
    QStringList svgWarnings;
    FontLegend legend;

    /// Only where it has RoundedPixels, so that it can be converted with another Rounding.
    std::shared_ptr<const AssetRecipe> recipe;
};

using SharedAsset = std::shared_ptr<const Asset>;

/// Roughly, in bytes.
qsizetype memoryOf(const Asset &asset);

/// Everything that an asset depends on.
struct AssetRecipe {
    const Model *model = nullptr;
    ObjectKind kind = ObjectKind::Picture;
    std::vector<LoadedFile> files;
    BitmapOptions options;
};

/// A failure names the file that it is about.
Result<Asset> convertAsset(const AssetRecipe &recipe);

/// Wraps the images in the model's format for fonts and pictures.
Result<Asset> storeImages(const Model &model, ObjectKind kind, ImageSet images,
                          RunLengthCoding coding);

} // namespace edip
