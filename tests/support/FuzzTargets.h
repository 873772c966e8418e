#pragma once

#include <QByteArrayList>
#include <QMap>

namespace edip::test {

/// Gives any bytes to one of our parsers, and returns whether it took them. Throws if the result
/// breaks a promise of that parser.
using FuzzTarget = bool (*)(const QByteArray &bytes);

const QMap<QString, FuzzTarget> &fuzzTargets();

/// Well-formed inputs, made from our own examples and test cases.
QByteArrayList fuzzSeeds(const QString &target);

} // namespace edip::test
