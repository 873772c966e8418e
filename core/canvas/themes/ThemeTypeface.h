#pragma once

#include "device/Model.h"
#include "formats/Files.h"
#include "formats/fonts/InstalledFonts.h"

namespace edip {

/// One face of a TTF, OTF or TTC file, which may be one of the stock library.
struct FontFace {
    QString path;
    QString name; ///< Empty for the file's first face.

    bool operator==(const FontFace &) const = default;
};

/// What a theme's fonts are made from.
struct ThemeTypeface {
    QString title;
    FontFace regular;
    FontFace bold; ///< For the title font and the huge one. It may be the regular face.

    bool hasFacesOf(const ThemeTypeface &other) const
    {
        return regular == other.regular && bold == other.bold;
    }
};

const std::vector<ThemeTypeface> &stockTypefaces();

/// That of the model's stock themes.
const ThemeTypeface &usualTypeface(const Model &model);

/// One for each family of outline fonts that has an upright face, in the order of their names.
std::vector<ThemeTypeface> familiesOf(const QList<InstalledFont> &fonts);

/// Fails, naming the file, unless the compiler can make a font of it.
Result<Typeface> openFace(const FontFace &face);

/// The file's first face, and for titles the bold one of its family if that lies beside it.
Result<ThemeTypeface> typefaceOfFile(const QString &path);

/// A typeface as a project or a saved theme holds it.
struct CopiedTypeface {
    /// Their paths are those of stock files, or else lead from the folder to the copies.
    FontFace regular;
    FontFace bold;
    std::vector<OutputFile> files;
};

/// Reads the files that are to be copied into `fonts` in a folder. They get names in ASCII, which
/// any source can spell, and that no other file there has. `folder` is empty for a new one.
Result<CopiedTypeface> copyTypeface(const ThemeTypeface &typeface, const QString &folder);

/// For one of its faces: the file as a `Font:` line names it, in angle brackets.
QString argumentForCopy(const FontFace &face);

} // namespace edip
