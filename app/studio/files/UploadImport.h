#pragma once

#include "formats/flash/MeasuredLayout.h"

#include <optional>

class QWidget;

namespace edip {

/// Decompiles an upload file into a folder that the user agrees to, and tells them of any trouble.
/// Returns the new project's main file.
std::optional<QString> importUploadFile(const QString &path, QWidget *parent,
                                        const MeasuredLayouts &measured = {});

} // namespace edip
