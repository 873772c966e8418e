#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// How one page writes one value, in the display's codes.
struct Wording {
    QByteArrayList words; ///< A number's unit, or the names of a choice.
    char decimalSign = '.';
    std::optional<char> groupSign;

    bool operator==(const Wording &) const = default;
};

/// Measures what fits into a read-out on one page, so that the runtime need not know its font.
class ReadOutRuler
{
public:
    ReadOutRuler(const CompileResult &build, const ValuePlace &place, int page);

    bool has(char code) const { return m_font->frame(uchar(code)) != nullptr; }
    int widthOf(QByteArrayView text) const;

    /// With the decimals, whichever digits they are.
    int digitsThatFit(const NumberSample &look, const Wording &wording, bool hasSign) const;

    /// Up to three of the first of these that the font has.
    QByteArray mark(QByteArrayView candidates) const;

    /// A byte for each code from 32 on.
    QByteArray widths() const;

    /// The command that writes a number over one with as many digits, and leaves the unit alone.
    /// None unless it then covers the same pixels.
    std::optional<Command> overwriting(const Wording &wording) const;

private:
    const Model &m_model;
    const ValuePlace &m_place;
    const Font *m_font;
    TextMetrics m_metrics;
    int m_room;
};

} // namespace edip
