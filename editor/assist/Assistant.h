#pragma once

#include "edit/BuildView.h"
#include "language/TextEdit.h"

#include <QObject>

namespace edip {

class CompletionPopup;

/// Gives one editor completion, hover texts and what a double click opens.
class Assistant : public QObject
{
    Q_OBJECT

public:
    /// The editor owns it.
    Assistant(SourceEditor &editor, const BuildView &build);

    void complete();

    /// What a double click there does. Returns false if that is nothing special.
    bool openAt(TextPosition position);

signals:
    /// For the file name, or after Ctrl+click for whatever else, is at the cursor.
    void definitionRequested();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void pickCharacters(int line, const Token &string);
    void editWinFont(int line);

    SourceEditor &m_editor;
    const BuildView &m_build;
    CompletionPopup *m_popup;
};

} // namespace edip
