#pragma once

#include "formats/fonts/Cluster.h"
#include "language/CodedText.h"

#include <QMap>

#include <optional>
#include <vector>

namespace edip {

/// Gives each cluster a number beyond Unicode's, under which it gets a code and a glyph as a
/// character does.
class ClusterNumbers
{
public:
    static bool isCluster(char32_t character) { return character >= First; }

    /// It follows from the cluster alone, unless another has taken that number.
    char32_t numberOf(const Cluster &cluster);

    Cluster at(char32_t number) const { return m_clusters.value(number); }

    /// As describeCharacter(), which it calls for a plain character.
    QString describe(char32_t character) const;

private:
    static constexpr char32_t First = 0x110000;

    QMap<char32_t, Cluster> m_clusters;
};

/// As a text has NarrowFiller or WideFiller.
CodedCharacter fillerOf(char32_t filler, ClusterNumbers &numbers);

/// Marks of direction and of joining, and the space without width. They steer the shaping, and are
/// not drawn.
bool steersShaping(char32_t character);

CodedText withoutSteering(CodedText text);

/// Whether it is drawn as a part of a cluster, even if it stands alone.
bool isDrawnInCluster(char32_t character);

/// A cluster, or any other character of a text.
struct TextPiece {
    qsizetype start = 0;
    std::optional<Cluster> cluster;
};

/// In the order of reading. What only steers the shaping is in none, or within a cluster.
std::vector<TextPiece> piecesOf(const CodedText &text);

} // namespace edip
