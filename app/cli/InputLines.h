#pragma once

#include "compiler/report/Diagnostic.h"

#include <memory>

namespace edip::cli {

/// Standard input, without waiting for it. It may go on for ever, but what waits to be taken has
/// the limits of a script.
class InputLines
{
public:
    InputLines();

    struct Batch {
        QStringList lines;
        bool isLast = false;
    };

    /// The next lines, if any have been typed.
    Batch take();

    /// If too much has been waiting. The input has then ended, and what waited is dropped.
    std::optional<Diagnostic> excess() const;

private:
    struct Shared;

    std::shared_ptr<Shared> m_shared; ///< With a thread that outlives us if the input stays open.
};

} // namespace edip::cli
