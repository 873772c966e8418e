#pragma once

#include <QColor>
#include <QTransform>

#include <optional>

namespace edip {

// The values of attributes and properties. Each function gives none for a text that it cannot read.

/// The pixels in an inch, as CSS defines them.
constexpr double CssResolution = 96;

/// A name, `#rgb` with or without alpha, `rgb()` or `hsl()`.
std::optional<QColor> svgColour(const QString &text);

/// In user units. `whole` is what 100% stands for.
std::optional<double> svgLength(QStringView text, double whole, double resolution = CssResolution);

/// A list of lengths, parted by blanks or commas.
std::optional<QList<double>> svgLengths(const QString &text, double whole);

std::optional<QTransform> svgTransform(const QString &text);

std::optional<QRectF> svgViewBox(const QString &text);

/// Where `content` lies in `viewport` by the attribute `preserveAspectRatio`.
QRectF fittedInto(const QRectF &viewport, QSizeF content, const QString &preserveAspectRatio);

/// Maps the one rectangle onto the other.
QTransform mappingOf(const QRectF &from, const QRectF &to);

} // namespace edip
