#pragma once

#include "compiler/evaluation/Symbols.h"
#include "device/Model.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace edip {

/// Edits the arguments of a `WinFont:` line, and shows the font as the compiler would store it.
class WinFontDialog : public QDialog
{
    Q_OBJECT

public:
    /// The line may be unfinished.
    WinFontDialog(const QString &line, const Model &model, Symbols symbols, QWidget *parent);

    /// With its number and comment, and the spelling of every argument whose value has not changed.
    QString line() const;

private:
    /// An argument as it was written, and what it came to.
    struct Written {
        QString text;
        int value = 0;
    };

    void read(const QString &line);
    void layOut();
    void showPreview();

    const Model &m_model;
    Symbols m_symbols;
    QString m_head;
    QString m_tail;
    Written m_script;
    Written m_style;
    Written m_height{{}, 16};
    QComboBox *m_familyBox;
    QComboBox *m_scriptBox;
    QCheckBox *m_boldBox;
    QCheckBox *m_italicBox;
    QComboBox *m_regionsBox;
    QSpinBox *m_heightBox;
    QLabel *m_preview;
    QLabel *m_summary;
};

} // namespace edip
