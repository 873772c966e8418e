#pragma once

#include <QSize>
#include <QTemporaryDir>

namespace edip {

/// An eDIPTFT70 project in a folder of its own: screens of keys and texts, and photograph-like
/// PNGs.
class LargeProject
{
public:
    struct Size {
        int lines = 5000;
        int pictures = 12;
        QSize pictureSize{400, 320}; ///< 256 kB in the flash.
        int rows = 24;               ///< On each screen, of a text and a key.
        bool hasSmoothFonts = false; ///< Eight, with `Unicode: 1` and 90 characters beyond ASCII.
    };

    explicit LargeProject(Size size);

    QString mainFile() const { return pathOf("large.kmc"); }

private:
    /// One folder down, since a build lists the folder above too, and that of all temporary files
    /// may be crowded.
    QString pathOf(const QString &name) const { return m_folder.filePath("project/" + name); }

    QTemporaryDir m_folder;
};

} // namespace edip
