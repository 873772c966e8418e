#pragma once

#include "compiler/Compiler.h"
#include "insight/Lookup.h"

#include <QImage>

namespace edip {

/// A stored font, or else the terminal's, as a page has it.
class ShownFont
{
public:
    ShownFont(const CompileResult &build, const std::optional<ObjectKey> &key);

    const Asset &asset() const { return *m_asset; }

    /// Whether the compiler gives it the glyphs that texts need.
    bool isFitted() const { return m_fitted != nullptr; }

    /// Also with characters that the font would gain for this text.
    QImage pictureOf(const CodedText &text) const;

private:
    TextMode m_textMode;
    SharedAsset m_asset;
    std::shared_ptr<const Repertoire> m_fitted;
};

/// The stored font in which the text of a command appears, as far as the source tells: the one last
/// chosen on the way from power-on, or else the one after a reset. None for the terminal's font.
std::optional<ObjectKey> fontInForce(const CompileResult &build, const SourcePosition &position);

} // namespace edip
