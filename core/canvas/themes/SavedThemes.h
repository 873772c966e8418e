#pragma once

#include "canvas/themes/Themes.h"

namespace edip {

struct SavedTheme {
    QString name;
    Result<ThemeChoice> theme; ///< Or why it cannot be used.
};

/// The themes that the user has saved for other projects. Each is a folder of its name, which holds
/// `theme.json` and the font files, and needs nothing outside it.
class SavedThemes
{
public:
    explicit SavedThemes(QString folder = usualFolder())
        : m_folder(std::move(folder))
    {}

    /// Among the user's data.
    static QString usualFolder();
    const QString &folder() const { return m_folder; }

    /// In the order of their names, with the colours that the model needs. One that was saved on
    /// the eDIP240 has none, and takes those of the first stock theme.
    std::vector<SavedTheme> load(const Model &model) const;

    bool contains(const QString &name) const;
    /// In place of any of that name, which stays as it was if this fails.
    Status save(const QString &name, const std::vector<QRgb> &colours,
                const ThemeTypeface &typeface) const;
    Status remove(const QString &name) const;

private:
    QStringList names() const;

    QString m_folder;
};

} // namespace edip
