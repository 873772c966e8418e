#include "device/Model.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>

namespace edip {
namespace {

constexpr int Kilobyte = 1024;

Model edip240()
{
    return {.id = ModelId::Edip240,
            .name = "eDIP240-7",
            .size = {240, 128},
            .pixelFormat = PixelFormat::Monochrome,
            .dialect = Dialect::Edip240,
            .imageCoding = ImageCoding::Blh,
            .storage = StorageKind::Eeprom,
            .storageBytes = 32 * Kilobyte,
            .extendedStorageBytes = 64 * Kilobyte,
            .coordinateBytes = 1,
            .maxPacketBytes = 64,
            .maxReplyPacketBytes = 64,
            .maxTouchAreas = 60,
            .maxBargraphs = 32,
            .maxZoom = 4,
            .maxFontNumber = 15,
            .maxFontHeight = 255,
            .pageCount = 1,
            .hasTerminalLayer = true,
            .hasFlashing = true,
            .hasBuiltInShapes = true,
            .invertsKeys = true};
}

Model tft(ModelId id, const QString &name, QSize size)
{
    constexpr int SystemArea = 32 * Kilobyte;
    return {.id = id,
            .name = name,
            .size = size,
            .pixelFormat = PixelFormat::Rgb565,
            .dialect = Dialect::Tft,
            .imageCoding = ImageCoding::G16,
            .storage = StorageKind::DataFlash,
            .storageBytes = SystemArea + 4096 * Kilobyte,
            .extendedStorageBytes = SystemArea + (id == ModelId::Tft70 ? 8192 : 4096) * Kilobyte,
            .coordinateBytes = 2,
            .maxPacketBytes = 255,
            .maxReplyPacketBytes = 128,
            .maxTouchAreas = id == ModelId::Tft70 ? 100 : 60,
            .maxBargraphs = 20,
            .maxZoom = 8,
            .maxFontNumber = 255,
            .maxFontHeight = 480,
            .pageCount = 16,
            .hasTerminalLayer = id == ModelId::Tft70,
            .canTurn = id == ModelId::Tft43,
            .hasInputs = true,
            .hasTouchSounds = id == ModelId::Tft70};
}

} // namespace

double forScreenSize(const Model &model, double small, double medium, double large)
{
    const auto share = [own = std::hypot(model.size.width(), model.size.height())](double from,
                                                                                   double to) {
        return std::clamp((own - from) / (to - from), 0.0, 1.0);
    };
    const double mediumDiagonal = std::hypot(480, 272);
    return std::lerp(std::lerp(small, medium, share(std::hypot(320, 240), mediumDiagonal)), large,
                     share(mediumDiagonal, std::hypot(800, 480)));
}

std::span<const Model> allModels()
{
    static const std::array models = {edip240(), tft(ModelId::Tft32, "eDIPTFT32-A", {320, 240}),
                                      tft(ModelId::Tft43, "eDIPTFT43-A", {480, 272}),
                                      tft(ModelId::Tft70, "eDIPTFT70-A", {800, 480})};
    return models;
}

const Model &modelFor(ModelId id)
{
    return *std::ranges::find(allModels(), id, &Model::id);
}

const Model *findModel(QStringView name)
{
    for (const Model &model : allModels()) {
        if (name.compare(model.name, Qt::CaseInsensitive) == 0)
            return &model;
    }
    return nullptr;
}

QString modelNames(ModelSet models)
{
    QStringList names;
    for (const Model &model : allModels()) {
        if (model.isIn(models))
            names.append(model.name);
    }
    return names.join(", ");
}

} // namespace edip
