#pragma once

#include "compiler/Compiler.h"

namespace edip {

class SourceEditor;

/// The newest build, as the editor's helpers need it.
class BuildView
{
public:
    virtual ~BuildView() = default;

    virtual const CompileResult &result() const = 0;

    /// Whether the result is that of the text as it is now.
    virtual bool fitsText() const = 0;

    /// The model last named in the source.
    virtual const Model &model() const = 0;

    /// The editor's file as the build spells it.
    virtual QString fileOf(const SourceEditor &editor) const = 0;

    /// What the result would become with these edits. Fails if they would break the build.
    virtual Result<SharedResult> tryEdits(const TextEdits &edits) const = 0;
};

} // namespace edip
