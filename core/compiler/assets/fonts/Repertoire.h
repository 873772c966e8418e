#pragma once

#include "compiler/assets/Asset.h"
#include "compiler/assets/fonts/GlyphMaker.h"
#include "compiler/text/CharacterCodes.h"
#include "compiler/text/TextSample.h"
#include "language/CodedText.h"

#include <functional>
#include <mutex>
#include <unordered_map>

namespace edip {

/// What a font is to hold besides its own glyphs.
struct FontNeeds {
    CharactersByCode used;   ///< By the texts of its pages.
    CharactersByCode named;  ///< By code tables, so that a host may send them.
    ClusterNumbers clusters; ///< For those among `used`.
};

/// All that one `Font:` or `WinFont:` line can draw, whatever codes the characters get. It renders
/// and compresses each glyph once, and builds in several threads may share it.
class Repertoire
{
public:
    struct Parts {
        const Model *model = nullptr;
        RunLengthCoding coding = RunLengthCoding::WhereShorter;

        /// The font as it is without `Unicode: 1`. Of an outline font only colours and name.
        SharedAsset own;

        /// For further characters; empty if there is no typeface. Called when one is needed.
        std::function<GlyphMaker()> makeMaker;

        bool isOutline = false;
        std::optional<std::u32string> onlyCharacters;
        QStringList
            styleRemarks; ///< For each variable font that is not drawn in its regular style.
    };

    explicit Repertoire(Parts parts);

    /// The display's own font, which cannot change.
    static const std::shared_ptr<const Repertoire> &ofRom(const Model &model);

    const Parts &parts() const { return m_parts; }

    /// Differs from that of any other repertoire, past or present.
    qint64 identity() const { return m_identity; }

    bool has(char32_t character) const;

    /// None if the font serves as it is. A character that it cannot draw is left out.
    Result<std::optional<Asset>> fitTo(const FontNeeds &needs) const;

    /// Of a text as it is written, which is shaped if the mode says so.
    TextSample sample(TextMode mode, const CodedText &written) const;

private:
    struct Selection;

    // All of these need the mutex locked.
    const Frame *ownGlyph(char32_t character) const;
    bool canMake(char32_t character) const;
    bool canMake(const Cluster &cluster) const;
    Result<const Frame *> glyph(char32_t character, const ClusterNumbers &clusters) const;
    Result<Selection> select(const FontNeeds &needs) const;
    Result<Asset> store(Selection selection) const;
    const GlyphMaker &maker() const;

    bool hasLetters() const;

    Parts m_parts;
    qint64 m_identity;
    mutable std::mutex m_mutex;
    mutable std::optional<GlyphMaker> m_maker;
    mutable std::map<Cluster, Frame> m_madeClusters;
    mutable std::unordered_map<char32_t, Frame> m_made;
    mutable qint64 m_madePixels = 0;
    mutable std::unordered_map<const Frame *, CodedFrame> m_coded;
};

using SharedRepertoire = std::shared_ptr<const Repertoire>;

} // namespace edip
