#pragma once

#include "compiler/Compiler.h"

namespace edip {

/// The codes that the compiler would give to a host's characters on that page, but for plain ASCII.
/// 0 is for a character that must not be sent.
std::map<char32_t, int> hostCharacters(const CompileResult &build, int page);

/// One of them as the driver's edipUseCharacters() takes it.
QByteArray characterEntry(char32_t character, int code);

} // namespace edip
