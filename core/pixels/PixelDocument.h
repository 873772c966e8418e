#pragma once

#include "formats/TextFile.h"
#include "pixels/FxtRewriting.h"
#include "pixels/MonochromeFile.h"

#include <deque>
#include <memory>
#include <variant>

namespace edip {

/// A monochrome picture or an FXT font while it is edited, with its history.
///
/// It consists of numbered sheets, of which one is current: the glyphs of a font by their codes,
/// or the one or two looks of a picture from 0 on. There is always at least one.
class PixelDocument
{
public:
    static constexpr int MaxSide = 1024;

    static Result<PixelDocument> decode(const QByteArray &bytes, const QString &suffix);

    /// An empty picture that has no file yet.
    explicit PixelDocument(QSize size);

    bool isFont() const { return std::holds_alternative<TextFile>(m_source); }
    QList<int> numbers() const;
    int current() const { return m_state.current; }
    const Raster &pixels() const { return *m_state.sheets.at(current()); }

    /// Null if there is no such sheet.
    const Raster *sheet(int number) const;
    void select(int number);

    /// The glyphs of these codes side by side, as the display would write them.
    Raster sample(const QList<int> &codes) const;

    // Each is one step of the history, unless it changes nothing.

    /// They must have the size of those that they replace.
    void setPixels(Raster pixels);

    /// In a font the width is that of the current glyph, and the height that of all.
    void resize(QSize size);

    /// An empty one, as wide as the current. It becomes current, as does one that exists already.
    void addGlyph(int code);

    /// The current one, unless it is the last.
    void removeGlyph();

    bool canUndo() const { return !m_undoable.empty(); }
    bool canRedo() const { return !m_redoable.empty(); }
    void undo();
    void redo();
    bool isModified() const;

    /// In the format that it came in; the same bytes if nothing has changed. `suffix` chooses the
    /// format of one that had no file.
    Result<QByteArray> encode(const QString &suffix) const;

private:
    /// Steps share the sheets that they do not change.
    using Sheets = std::map<int, std::shared_ptr<const Raster>>;

    struct State {
        Sheets sheets;
        int current = 0;
    };

    struct Step {
        State before;
        State after;
    };

    /// The file that it came from: none, a picture, or the text of a font.
    using Source = std::variant<std::monostate, MonochromeFile, TextFile>;

    PixelDocument(QByteArray bytes, Source source, const GlyphsByCode &sheets);
    static GlyphsByCode plainSheets(const Sheets &sheets);
    static bool areEqual(const Sheets &one, const Sheets &other);
    void perform(State next);

    QByteArray m_bytes;
    Source m_source;
    Sheets m_original;
    State m_state;
    std::deque<Step> m_undoable;
    std::deque<Step> m_redoable;
};

} // namespace edip
