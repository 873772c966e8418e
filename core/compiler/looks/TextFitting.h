#pragma once

#include "compiler/looks/PanelSource.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

/// Measures and wraps the texts of commands, in every language that shows them.
class TextFitting
{
public:
    explicit TextFitting(const PanelSource &source);

    /// The largest on any page, in the text style of `settings`.
    QSize sizeOf(const QByteArray &text, const KnownSettings &settings);

    /// The height of one line.
    int lineHeight(const KnownSettings &settings, int page);

    /// The text of a `TextBox:` of a macro on `page`, with the line breaks that it needs. If it
    /// names strings, so does the result: one that this adds, with a version for each page.
    QByteArray wrapped(const CommandSource &source, const KnownSettings &settings, int page);

private:
    const Font &fontOn(const KnownSettings &settings, int page) const;
    int heightOf(const Font &font);
    QSize measure(const QByteArray &text, const KnownSettings &settings, int page);
    QByteArray wrapOn(const CommandSource &source, const KnownSettings &settings, int page);

    const PanelSource &m_source;
    std::set<int> m_pages;
    std::map<const Font *, int> m_heights;
    QHash<QByteArray, QSize> m_sizes;                   ///< By style and text.
    std::map<std::map<int, QByteArray>, int> m_strings; ///< That were added, by their pages' texts.
};

} // namespace edip
