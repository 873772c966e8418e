#pragma once

#include "canvas/themes/Themes.h"

#include <QListWidget>
#include <QThreadPool>

namespace edip {

/// Themes, each with a picture of a screen in it.
class ThemeList : public QListWidget
{
    Q_OBJECT

public:
    struct Entry {
        QString title;
        std::optional<ThemeChoice> theme; ///< None for no theme, and for a damaged one.
        bool isSaved = false;
    };

    explicit ThemeList(QWidget *parent = nullptr);

    /// Two rows, though one will do on a small screen.
    QSize sizeHint() const override;

    /// Selects none.
    void showEntries(std::vector<Entry> entries);
    /// In the background. `typeface` is for the themes without one.
    void drawPictures(const Model &model, const ThemeTypeface &typeface);

    const std::vector<Entry> &entries() const { return m_entries; }
    /// An empty one if none is selected.
    Entry currentEntry() const;

private:
    std::vector<Entry> m_entries;
    int m_generation = 0; ///< Of the list, which a picture that is under way may have outlived.
    QThreadPool m_pool;
};

} // namespace edip
