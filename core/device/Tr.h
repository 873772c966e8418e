#pragma once

#include <QCoreApplication>

namespace edip {

/// The translation context of all code that is not a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(edip)
};

} // namespace edip
