#pragma once

#include "device/Model.h"
#include "device/Result.h"

#include <vector>

namespace edip {

/// In the user's documents.
QString usualProjectsFolder();

struct Example {
    QString name;     ///< Of its folder.
    QString mainFile; ///< Inside the program.
};

std::vector<Example> examples();

/// Copies an example to the user's documents, keeping files that are there, and returns its main
/// file.
Result<QString> installExample(const Example &example);

} // namespace edip
