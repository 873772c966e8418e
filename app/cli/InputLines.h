#pragma once

#include <QStringList>

#include <memory>

namespace edip::cli {

/// Standard input, without waiting for it.
class InputLines
{
public:
    InputLines();

    struct Batch {
        QStringList lines;
        bool isLast = false;
    };

    /// What has been typed since the last call.
    Batch take();

private:
    struct Shared;

    std::shared_ptr<Shared> m_shared; ///< With a thread that outlives us if the input stays open.
};

} // namespace edip::cli
