#pragma once

#include <QByteArray>

namespace edip::test {

/// An .xlsx file with one sheet, from the contents of its parts' root elements.
QByteArray workbookAround(const QByteArray &rows, const QByteArray &strings = {},
                          const QByteArray &styles = {});

} // namespace edip::test
