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

/// Returns the main file of the example's copy in `folder`, which is made unless it is there.
/// Another project of that name is left alone.
Result<QString> installExample(const Example &example, const QString &folder);

} // namespace edip
