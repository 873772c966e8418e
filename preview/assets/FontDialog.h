#pragma once

#include "edit/BuildView.h"
#include "edit/FontDraft.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace edip {

/// Sets up a font from a TTF, OTF or TTC file, and shows the project's texts in it as the compiler
/// would store it. It cannot be accepted while its line would break the build.
class FontDialog : public QDialog
{
    Q_OBJECT

public:
    /// Without a path it starts with a stock typeface.
    FontDialog(const BuildView &build, const QString &path, int page, QWidget *parent);

    FontDraft draft() const;

private:
    void addTypefaces();
    void offerFile(const QString &path);
    QPushButton *makeColourButton(QRgb FontDraft::*colour, const QString &title);
    void layOut();
    void showPreview();

    const BuildView &m_build;
    int m_page;
    FontDraft m_colours; ///< Holds the two that the buttons choose.
    QComboBox *m_typefaceBox;
    QComboBox *m_secondBox;
    QSpinBox *m_heightBox;
    QCheckBox *m_smoothBox;
    QComboBox *m_charactersBox;
    QLabel *m_preview;
    QLabel *m_summary;
    QDialogButtonBox *m_buttons;
};

} // namespace edip
