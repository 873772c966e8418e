#pragma once

#include "device/Result.h"

#include <QHash>
#include <QImage>
#include <QSet>
#include <QStringList>

#include <list>
#include <vector>

namespace edip {

constexpr int MaxSvgDepth = 100;
constexpr qint64 MaxSvgElements = 50000;
constexpr qint64 MaxSvgCharacters = 4 * 1024 * 1024;

struct SvgElement {
    QString name;
    QHash<QString, QString> attributes; ///< `xlink:href` is here as `href`.
    QHash<QString, QString> properties; ///< From attributes, style sheets and `style` together.
    QSet<QString> classes;
    bool hasText = false; ///< Whether there is more than white space directly within it.
    QImage picture;       ///< Of an `image`.
    const SvgElement *parent = nullptr;
    std::vector<const SvgElement *> children;
};

/// The elements of an SVG file, without those that editors add in namespaces of their own.
class SvgDocument
{
public:
    SvgDocument() = default;
    ~SvgDocument() = default;
    Q_DISABLE_COPY_MOVE(SvgDocument)

    /// Fails for a file that is damaged or too intricate, or that names other files.
    Status read(const QByteArray &file);

    const SvgElement &root() const { return m_elements.front(); }

    /// By a reference such as `#id` or `url(#id)`. Null if there is none.
    const SvgElement *find(const QString &reference) const;

    /// The rules of the style sheets that could not be applied.
    const QStringList &skippedRules() const { return m_skippedRules; }

private:
    class Reader;

    std::list<SvgElement> m_elements;
    QHash<QString, const SvgElement *> m_byId;
    QStringList m_skippedRules;
};

/// What is said of a file that passes one of the limits above.
Failure svgIsTooIntricate();

} // namespace edip
