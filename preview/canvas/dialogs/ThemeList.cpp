#include "preview/canvas/dialogs/ThemeList.h"

#include "canvas/themes/NewProject.h"
#include "preview/PixelView.h"
#include "widgets/Thumbnails.h"

namespace edip {
namespace {

constexpr QSize ThemePictureSize(240, 136);

} // namespace

ThemeList::ThemeList(QWidget *parent)
    : QListWidget(parent)
{
    setObjectName("themes");
    setAccessibleName(tr("Themes"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setIconSize(ThemePictureSize);
    setGridSize(ThemePictureSize + QSize(16, 14 + fontMetrics().lineSpacing()));
    setMinimumSize(3 * gridSize().width() + 32, gridSize().height() + 8);
    m_pool.setMaxThreadCount(1);
}

QSize ThemeList::sizeHint() const
{
    return minimumSize() + QSize(0, gridSize().height());
}

void ThemeList::showEntries(std::vector<Entry> entries)
{
    m_pool.clear();
    ++m_generation;
    m_entries = std::move(entries);
    setCurrentRow(-1);
    clear();
    QPixmap blank(ThemePictureSize);
    blank.fill(palette().color(QPalette::Midlight));
    for (const Entry &entry : m_entries)
        new QListWidgetItem(blank, entry.title, this);
}

void ThemeList::drawPictures(const Model &model, const ThemeTypeface &typeface)
{
    m_pool.clear();
    ++m_generation;
    for (int row = 0; row < count(); ++row) {
        std::optional<ThemeChoice> theme = m_entries[row].theme;
        if (!theme)
            continue;
        theme->typeface = theme->typeface.value_or(typeface);
        m_pool.start([this, row, &model, theme = *theme, generation = m_generation] {
            const Result<Raster> sample = themeSample(model, theme, {});
            if (!sample)
                return;
            const QImage picture =
                panelImage(*sample, model.pixelFormat)
                    .scaled(ThemePictureSize, Qt::KeepAspectRatio, Qt::SmoothTransformation);
            QMetaObject::invokeMethod(this, [this, row, picture, generation] {
                if (generation == m_generation)
                    item(row)->setIcon(untintedIcon(picture));
            });
        });
    }
}

ThemeList::Entry ThemeList::currentEntry() const
{
    const int row = currentRow();
    return row >= 0 && row < std::ssize(m_entries) ? m_entries[row] : Entry{};
}

} // namespace edip
