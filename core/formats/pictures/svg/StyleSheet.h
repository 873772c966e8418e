#pragma once

#include "formats/pictures/svg/SvgDocument.h"

#include <span>

namespace edip {

/// The rules of an SVG's `style` elements, which work out each element's properties by the cascade
/// of CSS. A selector may name types, classes, ids and attributes, of an element and its ancestors.
class StyleSheet
{
public:
    explicit StyleSheet(const QString &source);

    /// The selectors and at-rules that were not understood.
    const QStringList &skippedRules() const { return m_skippedRules; }

    /// Fills its properties. Fails once all calls together have taken too many steps.
    Status applyTo(SvgElement &element);

private:
    struct Declaration {
        QString name;
        QString value;
        bool isImportant = false;
    };

    /// One part of a selector. Those before a combinator are about an ancestor.
    struct Test {
        enum class Kind { Type, Class, Attribute, Root, Child, Descendant };

        Kind kind = Kind::Type;
        QString name;
        std::optional<QString> value;
    };

    struct Rule {
        std::vector<Test> selector; ///< From right to left.
        int specificity = 0;
        QList<Declaration> declarations;
    };

    static QList<Declaration> declarationsIn(const QString &block);
    void addRule(const QString &selector, const QList<Declaration> &declarations);
    bool matches(std::span<const Test> selector, const SvgElement *element);

    std::vector<Rule> m_rules; ///< The weakest first.
    QStringList m_skippedRules;
    qint64 m_steps = 0;
};

} // namespace edip
