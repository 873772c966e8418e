#pragma once

#include "editor/Theme.h"

#include <Qsci/qscilexercustom.h>

namespace edip {

/// Colours source by the compiler's own tokens.
class SourceLexer : public QsciLexerCustom
{
    Q_OBJECT

public:
    enum class Style { Plain, Comment, Command, Keyword, Number, String, FileName, Invalid };

    SourceLexer(const Theme &theme, const QFont &font, QObject *parent);

    const char *language() const override { return "eDIP"; }
    QString description(int style) const override;
    void styleText(int start, int end) override;

private:
    void styleLine(const QString &line);
};

} // namespace edip
