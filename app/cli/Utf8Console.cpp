#include "cli/Utf8Console.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace edip::cli {

constexpr unsigned Utf8CodePage = 65001;

Utf8Console::Utf8Console()
    : m_former(exchange({Utf8CodePage, Utf8CodePage}))
{}

Utf8Console::~Utf8Console()
{
    exchange(m_former);
}

Utf8Console::CodePages Utf8Console::exchange(CodePages pages)
{
#ifdef Q_OS_WIN
    const CodePages former{::GetConsoleCP(), ::GetConsoleOutputCP()};
    ::SetConsoleCP(pages.input);
    ::SetConsoleOutputCP(pages.output);
    return former;
#else
    return pages;
#endif
}

} // namespace edip::cli
