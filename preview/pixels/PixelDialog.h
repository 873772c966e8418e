#pragma once

#include "formats/fonts/CodePages.h"
#include "pixels/PixelDocument.h"

#include <QDialog>

class QLabel;
class QLayout;
class QLineEdit;
class QSpinBox;

namespace edip {

class PixelGrid;
class PixelToolBar;
class SheetList;

/// What the project uses the pixels for.
struct PixelPurpose {
    QString name;
    bool isTiled = false;
    bool hasFixedSize = false;
    int largestSide = PixelDocument::MaxSide;
    CharactersByCode characters; ///< Of a font.
};

/// Edits a monochrome picture, a pattern or the glyphs of a font.
class PixelDialog : public QDialog
{
    Q_OBJECT

public:
    /// Saves the document. If it returns false, the dialog stays open.
    using Keeper = std::function<bool(const PixelDocument &document)>;

    PixelDialog(PixelDocument document, PixelPurpose purpose, Keeper keep,
                QWidget *parent = nullptr);

    void accept() override;

    /// Asks before changes are lost.
    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QLayout *makeSizeRow();
    QWidget *makePreview();
    void refresh();
    Raster previewPixels() const;

    PixelDocument m_document;
    PixelPurpose m_purpose;
    Keeper m_keep;
    PixelGrid *m_grid;
    PixelToolBar *m_tools;
    SheetList *m_sheets;
    QSpinBox *m_width;
    QSpinBox *m_height;
    QLineEdit *m_sample;
    QLabel *m_preview;
};

} // namespace edip
