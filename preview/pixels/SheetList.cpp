#include "preview/pixels/SheetList.h"

#include "preview/pixels/PixelGrid.h"
#include "widgets/Layouts.h"
#include "widgets/Thumbnails.h"
#include "widgets/ToolWidgets.h"

#include <QInputDialog>
#include <QListWidget>
#include <QPushButton>

namespace edip {
namespace {

constexpr int GlyphCodeCount = 256;

} // namespace

SheetList::SheetList(PixelDocument &document, CharactersByCode characters)
    : m_document(document)
    , m_characters(std::move(characters))
    , m_list(new QListWidget)
    , m_add(named(new QPushButton(tr("&Add Glyph…")), "addGlyph"))
    , m_remove(named(new QPushButton(tr("Re&move Glyph")), "removeGlyph"))
{
    m_list->setObjectName("sheets");
    m_list->setAccessibleName(document.isFont() ? tr("Glyphs") : tr("Looks of the key"));
    m_list->setIconSize({28, 28});
    m_list->setUniformItemSizes(true);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_list->setMinimumWidth(fontMetrics().horizontalAdvance("255  $DD  WW") + 64);
    columnOf({{m_list, 1}, m_add, m_remove}, this)->setContentsMargins({});
    for (QPushButton *button : {m_add, m_remove}) {
        button->setAutoDefault(false);
        button->setVisible(document.isFont());
    }

    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        m_document.select(m_numbers.value(row, -1));
        emit changed();
    });
    connect(m_add, &QPushButton::clicked, this, &SheetList::askForGlyph);
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_document.removeGlyph();
        emit changed();
    });
}

QString SheetList::titleOf(int number) const
{
    if (!m_document.isFont())
        return number == 0 ? tr("Normal") : tr("Pressed");
    const auto character = m_characters.find(number);
    return QString::asprintf("%d  $%02X  ", number, number)
           + (character == m_characters.end() ? QString()
                                              : QString::fromUcs4(&character->second, 1));
}

void SheetList::refresh()
{
    const QSignalBlocker quiet(m_list);
    if (const QList<int> numbers = m_document.numbers(); numbers != m_numbers) {
        m_numbers = numbers;
        m_pictured.clear();
        m_list->clear();
        for (const int number : numbers)
            m_list->addItem(titleOf(number));
    }
    for (int row = 0; row < m_numbers.size(); ++row) {
        const Raster &pixels = *m_document.sheet(m_numbers[row]);
        if (Raster &pictured = m_pictured[m_numbers[row]]; pictured != pixels) {
            pictured = pixels;
            m_list->item(row)->setIcon(thumbnail(inkImage(pixels), m_list->iconSize()));
        }
    }
    m_list->setCurrentRow(static_cast<int>(m_numbers.indexOf(m_document.current())));
    m_add->setEnabled(m_numbers.size() < GlyphCodeCount);
    m_remove->setEnabled(m_numbers.size() > 1);
}

/// Offers the free codes, and first the next after the current one.
void SheetList::askForGlyph()
{
    QList<int> codes;
    QStringList titles;
    for (int code = 0; code < GlyphCodeCount; ++code) {
        if (!m_document.sheet(code)) {
            codes.append(code);
            titles.append(titleOf(code));
        }
    }
    const auto next = std::ranges::upper_bound(codes, m_document.current()) - codes.begin();
    bool isAccepted = false;
    const QString title =
        QInputDialog::getItem(this, tr("Add Glyph"), tr("Code of the new glyph"), titles,
                              static_cast<int>(next % codes.size()), false, &isAccepted);
    if (!isAccepted)
        return;
    m_document.addGlyph(codes.at(titles.indexOf(title)));
    emit changed();
}

} // namespace edip
