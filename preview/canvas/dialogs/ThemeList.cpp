#include "preview/canvas/dialogs/ThemeList.h"

#include "canvas/themes/NewProject.h"
#include "preview/PixelView.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/Thumbnails.h"

#include <QDialogButtonBox>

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
    setMinimumSize(3 * gridSize().width() + 24, 2 * gridSize().height() + 8);
    m_pool.setMaxThreadCount(1);
}

void ThemeList::showThemes(const Model &model, bool offersNone)
{
    showEntries(model, stockThemes(model), offersNone);
}

void ThemeList::showThemesFor(const Design &design)
{
    const std::vector<QRgb> &colours = design.theme().colours;
    std::vector<StockTheme> themes = stockThemes(design.model());
    if (!colours.empty() && std::ranges::count(themes, colours, &StockTheme::colours) == 0)
        themes.insert(themes.begin(), {"own", tr("Your colours"), colours});
    showEntries(design.model(), themes, false);
    if (const auto present = std::ranges::find(themes, colours, &StockTheme::colours);
        present != themes.end())
        setCurrentRow(static_cast<int>(present - themes.begin()));
}

void ThemeList::showEntries(const Model &model, std::vector<StockTheme> themes, bool offersNone)
{
    const int row = currentRow() < std::ssize(m_themes) ? currentRow() : 0;
    m_pool.clear();
    clear();
    m_themes = std::move(themes);
    ++m_generation;
    QPixmap blank(ThemePictureSize);
    blank.fill(palette().color(QPalette::Midlight));
    for (const StockTheme &theme : m_themes) {
        auto *item = new QListWidgetItem(blank, theme.title, this);
        m_pool.start([this, item, &model, theme, generation = m_generation] {
            const Result<Raster> sample = themeSample(model, theme, {});
            if (!sample)
                return;
            const QImage picture =
                panelImage(*sample, model.pixelFormat)
                    .scaled(ThemePictureSize, Qt::KeepAspectRatio, Qt::SmoothTransformation);
            QMetaObject::invokeMethod(this, [this, item, picture, generation] {
                if (generation == m_generation)
                    item->setIcon(untintedIcon(picture));
            });
        });
    }
    if (offersNone)
        new QListWidgetItem(blank, tr("No theme"), this);
    setCurrentRow(row >= 0 && row < std::ssize(m_themes) ? row : 0);
}

std::optional<StockTheme> ThemeList::chosenTheme() const
{
    const int row = currentRow();
    return row >= 0 && row < std::ssize(m_themes) ? std::optional(m_themes[row]) : std::nullopt;
}

void changeTheme(Sheet &sheet, QWidget *parent)
{
    const SharedScene scene = sheet.scene();
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Theme"));
    auto *list = new ThemeList;
    list->showThemesFor(scene->design());
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    columnOf({list, okCancelButtons(dialog)}, &dialog);
    if (dialog.exec() != QDialog::Accepted)
        return;
    sheet.propose([theme = list->chosenTheme().value()](const Scene &now, const Objects &) {
        return now.theme().macro ? setThemeColours(now, theme.colours) : addTheme(now, theme);
    });
}

} // namespace edip
