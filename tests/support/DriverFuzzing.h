#pragma once

#include <QByteArrayList>

namespace edip::test {

// The fuzz targets of the C driver.
bool driverTakesReplies(const QByteArray &bytes);
bool driverTakesUpload(const QByteArray &bytes);
bool runtimeTakesReports(const QByteArray &bytes);

QByteArrayList driverReplySeeds();
QByteArrayList runtimeReportSeeds();

} // namespace edip::test
