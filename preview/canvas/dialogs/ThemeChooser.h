#pragma once

#include "canvas/themes/SavedThemes.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace edip {

class Sheet;
class ThemeList;
class TypefaceBox;

/// Chooses the colours and the typeface of a theme, and saves and removes the user's own themes.
class ThemeChooser : public QWidget
{
    Q_OBJECT

public:
    explicit ThemeChooser(QWidget *parent = nullptr);

    /// A last entry stands for no theme. What the user has chosen for another model stays.
    void showForNewProject(const Model &model);
    /// Selects the theme that the project has. If none has its colours, they come first.
    void showFor(const Design &design);

    /// With the chosen typeface; none for no theme. Fails for a saved one that is damaged.
    Result<std::optional<ThemeChoice>> chosenTheme() const;

signals:
    /// By a double click.
    void activated();

private:
    /// Reads the saved themes again, and selects the first.
    void fillList();
    void select(const QString &title, bool isSaved);
    void selectThatOfProject();
    bool isThatOfProject(const std::optional<ThemeChoice> &theme) const;
    void followSelection();
    void saveChoice();
    void removeChoice();

    SavedThemes m_saved;
    const Model *m_model = nullptr;
    bool m_offersNone = false;
    std::vector<QRgb> m_projectColours;
    ThemeTypeface m_firstTypeface; ///< The project's, or else the model's usual one.
    ThemeList *m_list;
    TypefaceBox *m_typeface;
    QPushButton *m_save;
    QPushButton *m_remove;
    QLabel *m_problems;
};

/// Lets the user choose another theme for the sheet's project, or its first.
void changeTheme(Sheet &sheet, QWidget *parent);

} // namespace edip
