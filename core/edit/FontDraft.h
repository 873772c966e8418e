#pragma once

#include "edit/AssetLines.h"

#include <QImage>

namespace edip {

/// A `Font:` line for a TTF, OTF or TTC file, before it is written.
struct FontDraft {
    QString path;
    QString face; ///< Empty for the file's first.
    int height = 24;
    bool isSmooth = false;
    QRgb ink = 0xFFFFFF;
    QRgb background = 0;
    QString onlyCharacters; ///< Empty for ASCII and the project's texts.
    QString secondPath;

    /// Smooth where the model can, in the display's colours as the project sets them.
    static FontDraft usualFor(const CompileResult &build);

    Result<AssetLine> line(const CompileResult &build, int page) const;
};

/// Copies a font file into the project's folder `fonts`, so that the project builds the same on
/// every computer, and returns its path there. A file that the project has already, or the stock
/// library, stays where it is; so does any while the project has no folder.
Result<QString> copyFontToProject(const CompileResult &build, const QString &path);

struct FontPreview {
    QImage picture;         ///< Some of the project's texts, or else the font's own characters.
    std::u32string lacking; ///< Of the project's characters.
    qsizetype bytes = 0;    ///< With its copies for other pages.
};

/// For a font that the build has.
FontPreview previewFont(const CompileResult &build, const ObjectKey &font);

} // namespace edip
