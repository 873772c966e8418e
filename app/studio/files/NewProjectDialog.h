#pragma once

#include "device/Model.h"
#include "device/Result.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QSettings;

namespace edip {

class ThemeChooser;

/// Asks for a display, a theme and a name. Accepting it writes the project into a new folder, and
/// replaces no file.
class NewProjectDialog : public QDialog
{
    Q_OBJECT

public:
    NewProjectDialog(const Model &model, QSettings &settings, QWidget *parent);

    QString mainFile() const;
    void accept() override;

private:
    QString name() const;
    QString projectFolder() const;
    Status writeProject() const;

    QSettings &m_settings;
    QComboBox *m_models;
    ThemeChooser *m_themes;
    QLineEdit *m_name;
    QLineEdit *m_folder;
    QLabel *m_problem;
};

} // namespace edip
