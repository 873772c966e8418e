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
constexpr ModelSet ModelsWithTextInput = ModelId::Tft70;

enum class PixelFormat { Monochrome, Rgb565 };

/// The two families of firmware. They give some commands other arguments, and end replies
/// otherwise.
enum class Dialect { Edip240, Tft };

/// How pictures and fonts are coded, in the flash and on the line. BLH goes with FH7 fonts.
enum class ImageCoding { Blh, G16 };

/// How a model stores fonts, pictures and macros, which also decides its upload file.
enum class StorageKind { Eeprom, DataFlash };

/// The facts about one display model. Code asks for the fact that it means, or the command table
/// for a command. `id` is only for the sets above and the rows of that table.
struct Model {
    ModelId id;
    QString name; ///< As written in source.
    QSize size;
    PixelFormat pixelFormat;
    Dialect dialect;
    ImageCoding imageCoding;
    StorageKind storage;
    int storageBytes;         ///< As delivered.
    int extendedStorageBytes; ///< With a memory extension, or in a later revision.
    int coordinateBytes;
    int maxPacketBytes;      ///< To the display.
    int maxReplyPacketBytes; ///< From it.
    int maxTouchAreas;
    int maxBargraphs;
    int maxZoom;
    int maxFontNumber;
    int maxFontHeight;
    int pageCount;
    bool hasTerminalLayer; ///< Otherwise the terminal draws into the picture.
    bool canTurn;          ///< Whether `#DO` can put the screen upright.
    bool hasFlashing;      ///< Of pixels, and so the marks `~` and `@` in texts.
    bool hasBuiltInShapes; ///< Frames and patterns, in place of stored borders and patterns.
    bool invertsKeys;      ///< While pressed, in place of redrawing them with the label after `~`.
    bool hasInputs;
    bool hasTouchSounds; ///< A choice of them, and not just a beep.

    bool hasColour() const { return pixelFormat != PixelFormat::Monochrome; }
    bool isIn(ModelSet models) const { return models.testFlag(id); }
};

/// A length in pixels that suits the model's screen, from those that suit 320x240, 480x272 and
/// 800x480 pixels. Sizes between these get lengths between theirs.
double forScreenSize(const Model &model, double small, double medium, double large);

std::span<const Model> allModels();
const Model &modelFor(ModelId id);

/// Ignores letter case. Returns null for an unknown name.
const Model *findModel(QStringView name);

/// The names in `models`, separated by commas.
QString modelNames(ModelSet models);

} // namespace edip
