#pragma once

#include "compiler/evaluation/Symbols.h"
#include "compiler/image/ImageBuilder.h"
#include "compiler/sources/ParseCache.h"

#include <span>

namespace edip {

/// The passages of one build, for the next.
struct PassageRecord;

/// A passage is a run of command lines that depend on nothing but constants and code tables, and
/// change nothing. Most of a source is such. One is evaluated only if the earlier build had other
/// lines there, or other values for what they name, or something to report.
class Passages
{
public:
    using Lines = std::span<const Statement *const>;

    /// The index tells which constants a passage reads. `earlier` may be null.
    Passages(const Symbols &symbols, SourceIndex &index, Reporter &reporter, ImageBuilder &builder,
             std::shared_ptr<const PassageRecord> earlier);

    /// Compiles the passage that `lines` start with, the first of which is the reporter's, and
    /// returns its length, or 0 for none. `evaluate` compiles that many lines the long way.
    std::size_t compile(const Model &model, const SharedSource &source, Lines lines,
                        const std::function<void(std::size_t)> &evaluate);

    std::shared_ptr<const PassageRecord> record() const { return m_record; }

    struct Passage;

private:
    const Symbols &m_symbols;
    SourceIndex &m_index;
    Reporter &m_reporter;
    ImageBuilder &m_builder;
    std::shared_ptr<const PassageRecord> m_earlier;
    std::shared_ptr<PassageRecord> m_record;
};

} // namespace edip
