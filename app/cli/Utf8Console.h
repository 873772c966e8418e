#pragma once

#include <QtGlobal>

namespace edip::cli {

/// While it lives, a Windows console reads and shows UTF-8, as all others do.
class Utf8Console
{
public:
    Utf8Console();
    ~Utf8Console();
    Q_DISABLE_COPY_MOVE(Utf8Console)

private:
    struct CodePages {
        unsigned input = 0;
        unsigned output = 0;
    };

    /// Returns those that it had.
    static CodePages exchange(CodePages pages);

    CodePages m_former;
};

} // namespace edip::cli
