#pragma once

#include "canvas/themes/Themes.h"
#include "preview/canvas/Sheet.h"

#include <QListWidget>
#include <QThreadPool>

namespace edip {

/// The stock themes of a model, each with a picture of a screen in it.
class ThemeList : public QListWidget
{
    Q_OBJECT

public:
    explicit ThemeList(QWidget *parent = nullptr);

    /// With `offersNone`, a last entry stands for no theme.
    void showThemes(const Model &model, bool offersNone);

    /// Selects the theme with the project's colours. If no stock theme has them, they come first.
    void showThemesFor(const Design &design);

    std::optional<StockTheme> chosenTheme() const;

private:
    void showEntries(const Model &model, std::vector<StockTheme> themes, bool offersNone);

    std::vector<StockTheme> m_themes;
    int m_generation = 0; ///< Of the list, which a picture that is under way may have outlived.
    QThreadPool m_pool;
};

/// Lets the user choose another theme for the sheet's project, or its first.
void changeTheme(Sheet &sheet, QWidget *parent);

} // namespace edip
