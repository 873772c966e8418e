#pragma once

#include <QFlags>
#include <QSize>
#include <QString>

#include <span>

namespace edip {

enum class ModelId { Edip240 = 1, Tft32 = 2, Tft43 = 4, Tft70 = 8 };
Q_DECLARE_FLAGS(ModelSet, ModelId)
Q_DECLARE_OPERATORS_FOR_FLAGS(ModelSet)

constexpr ModelSet MonochromeModels = ModelId::Edip240;
constexpr ModelSet ColourModels = ModelId::Tft32 | ModelId::Tft43 | ModelId::Tft70;
constexpr ModelSet AllModels = MonochromeModels | ColourModels;
constexpr ModelSet ModelsWithMenus = ModelId::Edip240 | ModelId::Tft70;

enum class PixelFormat { Monochrome, Rgb565 };

/// How a model stores fonts, pictures and macros, which also decides its upload file.
enum class StorageKind { Eeprom, DataFlash };

/// The facts about one display model.
struct Model {
    ModelId id;
    QString name; ///< As written in source.
    QSize size;
    PixelFormat pixelFormat;
    StorageKind storage;
    int storageBytes;         ///< As delivered.
    int extendedStorageBytes; ///< With a memory extension, or in a later revision.
    int coordinateBytes;
    int maxPacketBytes;      ///< To the display.
    int maxReplyPacketBytes; ///< From it.
    int maxTouchAreas;
    int maxBargraphs;
    int maxZoom;
    int pageCount;
    bool hasTerminalLayer; ///< Otherwise the terminal draws into the picture.

    bool isMonochrome() const { return pixelFormat == PixelFormat::Monochrome; }
    bool isIn(ModelSet models) const { return models.testFlag(id); }
};

std::span<const Model> allModels();
const Model &modelFor(ModelId id);

/// Ignores letter case. Returns null for an unknown name.
const Model *findModel(QStringView name);

/// The names in `models`, separated by commas.
QString modelNames(ModelSet models);

} // namespace edip
