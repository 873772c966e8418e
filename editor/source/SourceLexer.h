#pragma once

#include "editor/source/Theme.h"
#include "language/Token.h"

#include <Qsci/qscilexercustom.h>

#include <memory>

namespace edip {

/// Colours source by the compiler's own tokens, and folds it by macro. Other files it colours by
/// their language, if that is known.
class SourceLexer : public QsciLexerCustom
{
    Q_OBJECT

public:
    enum class Style { Plain, Comment, Command, Keyword, Number, String, FileName, Invalid };

    struct Run {
        TextRange range;
        Style style = Style::Plain;
    };

    class Language
    {
    public:
        virtual ~Language() = default;

        /// In order. The lines before line `index` have been asked for since they last changed.
        virtual std::vector<Run> runsOf(int index, const QString &line) = 0;
    };

    /// An empty `path` is source.
    SourceLexer(const QString &path, QObject *parent);

    bool isSource() const { return m_isSource; }
    void setTheme(const Theme &theme);

    const char *language() const override { return "eDIP"; }
    QString description(int style) const override;
    void styleText(int start, int end) override;

private:
    void styleLine(const QString &line, const std::vector<Run> &runs);
    void foldLine(int index, bool startsMacro);

    bool m_isSource;
    bool m_isStyling = false;
    std::unique_ptr<Language> m_otherLanguage;
};

} // namespace edip
