#pragma once

#include "formats/fonts/CodePages.h"
#include "pixels/PixelDocument.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace edip {

/// The glyphs of a font, which can be added and removed here, or the two looks of a key.
class SheetList : public QWidget
{
    Q_OBJECT

public:
    SheetList(PixelDocument &document, CharactersByCode characters);

    void refresh();

signals:
    /// It has changed the document, or its current sheet.
    void changed();

private:
    QString titleOf(int number) const;
    void askForGlyph();

    PixelDocument &m_document;
    CharactersByCode m_characters;
    QListWidget *m_list;
    QPushButton *m_add;
    QPushButton *m_remove;
    QList<int> m_numbers;
    GlyphsByCode m_pictured; ///< What the icons show.
};

} // namespace edip
