#pragma once

#include "formats/pictures/svg/SvgDocument.h"

#include <QColor>

namespace edip {

/// What is noted while a file is turned into shapes.
struct SvgReport {
    /// What is left out, or may be drawn wrongly: the names of elements, and properties with their
    /// values.
    QStringList doubts;

    /// The characters that have been read and written, with each reference unfolded.
    qint64 characters = 0;

    void doubt(const QString &what);
};

/// The attributes and properties of an element where it is drawn, which for the target of a `use`
/// is not where it is written. A value that cannot be read is reported, and counts as absent.
class SvgStyle
{
public:
    /// Where it is written.
    SvgStyle(const SvgElement &element, SvgReport &report);

    /// Of an element that is drawn within this one.
    SvgStyle within(const SvgElement &child) const;

    const SvgElement &element() const { return *m_lineage.back(); }
    SvgReport &report() const { return *m_report; }

    /// Its own or the inherited value, with `var()` filled in. Empty if there is none.
    QString text(const QString &property) const;

    /// For a property that has a few words to choose from: one of those, or else the first.
    QString word(const QString &property, const QStringList &words) const;

    /// From 0 to 1.
    double opacity(const QString &property) const;

    /// `currentColor` too.
    std::optional<QColor> colour(const QString &text) const;

    /// `whole` is what 100% stands for.
    std::optional<double> length(const QString &property, double whole) const;
    std::optional<double> lengthAttribute(const QString &attribute, double whole) const;

    void doubt(const QString &name, const QString &value) const;

    /// Reports each of the element's own properties that has an effect, but is not drawn.
    void doubtUnknownProperties() const;

private:
    QString textAt(std::size_t depth, const QString &property, int &lookUpsLeft) const;
    std::optional<double> lengthIn(const QString &name, const QString &value, double whole) const;

    std::vector<const SvgElement *> m_lineage; ///< The outermost first.
    SvgReport *m_report;
};

/// Whether an attribute of this name gives a property its value.
bool isPresentationAttribute(const QString &name);

/// Whether it is a colour in a space other than sRGB, which is not read.
bool isNewerColour(const QString &value);

} // namespace edip
