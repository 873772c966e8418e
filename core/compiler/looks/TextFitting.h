#pragma once

#include "compiler/looks/PanelSource.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

/// Measures, wraps and aligns the texts of commands, in every language that shows them.
class TextFitting
{
public:
    explicit TextFitting(const PanelSource &source);

    /// The largest on any page, in the text style of `settings`.
    QSize sizeOf(const QByteArray &text, const KnownSettings &settings);

    /// The height of one line.
    int lineHeight(const KnownSettings &settings, int page);

    /// The text of a command of a macro on `page`: for a `TextBox:` with the line breaks that it
    /// needs, and where it is aligned to the left but runs from the right, with fillers before each
    /// line. If it names strings, so does the result: one that this adds, with a version for each
    /// page.
    QByteArray laidOut(const CommandSource &source, const KnownSettings &settings, int page);

    /// A key's label, in which an L has become an R wherever the words run from the right.
    QByteArray alignedLabel(const CommandSource &source, const KnownSettings &settings, int page);

private:
    const Font &fontOn(const KnownSettings &settings, int page) const;
    int heightOf(const Font &font);
    QSize measure(const QByteArray &text, const KnownSettings &settings, int page);
    QByteArrayList plainLines(const CommandSource &source, const KnownSettings &settings, int page);
    std::optional<QByteArrayList> shapedLines(const CommandSource &source,
                                              const KnownSettings &settings, int page);
    void pushToTheRight(QByteArrayList &lines, int width, const KnownSettings &settings, int page);
    QByteArray layOutOn(const CommandSource &source, const KnownSettings &settings, int page);
    int stringFor(const std::map<int, QByteArray> &texts, const CommandSource &source);

    const PanelSource &m_source;
    Shaper m_shaper;
    std::set<int> m_pages;
    std::map<const Font *, int> m_heights;
    QHash<QByteArray, QSize> m_sizes;                   ///< By style and text.
    std::map<std::map<int, QByteArray>, int> m_strings; ///< That were added, by their pages' texts.
};

} // namespace edip
