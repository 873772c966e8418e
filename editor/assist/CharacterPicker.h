#pragma once

#include "insight/ShownFont.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace edip {

/// Edits a string with the characters of a display font at hand.
class CharacterPicker : public QDialog
{
    Q_OBJECT

public:
    /// `literal` is the string with its quotation marks; `symbols` bring the code table.
    CharacterPicker(const QString &literal, ShownFont font, Symbols symbols, QWidget *parent);

    /// Source for the edited text: strings, and numbers for what no character stands for.
    QString source() const;

private:
    std::optional<char32_t> characterFor(int code) const;
    void insert(int code);
    void showPreview();

    ShownFont m_font;
    Symbols m_symbols;
    QChar m_quote;
    QLineEdit *m_text;
    QLabel *m_preview;
};

} // namespace edip
