#pragma once

#include <QByteArrayList>

namespace edip::test {

// The fuzz targets of the C driver.
bool driverTakesReplies(const QByteArray &bytes);
bool driverTakesUpload(const QByteArray &bytes);

QByteArrayList driverReplySeeds();

} // namespace edip::test
