#include "formats/pictures/svg/StyleSheet.h"

#include "device/Tr.h"
#include "formats/pictures/svg/SvgStyle.h"

#include <QRegularExpression>

#include <algorithm>

namespace edip {
namespace {

constexpr qint64 MaxStyleSteps = 20'000'000;
constexpr std::size_t LongestSelector = 32;

QString withoutCssComments(const QString &text)
{
    static const QRegularExpression comment(R"(/\*(?:[^*]++|\*(?!/))*+(?:\*/)?|<!--|-->)");
    return text.contains(u"/*") || text.contains(u"<!--") ? text.split(comment).join(' ') : text;
}

} // namespace

StyleSheet::StyleSheet(const QString &source)
{
    const QString text = withoutCssComments(source);
    int depth = 0;
    qsizetype start = 0;
    QString heading;
    for (qsizetype i = 0; i <= text.size(); ++i) {
        const QChar each = i < text.size() ? text[i] : '}';
        if (each == '{' && depth++ == 0) {
            heading = text.sliced(start, i - start).section(';', -1).trimmed();
            start = i + 1;
        } else if (each == '}' && depth > 0 && --depth == 0) {
            const QList<Declaration> declarations = declarationsIn(text.sliced(start, i - start));
            start = i + 1;
            for (const QString &selector : heading.split(',')) {
                if (!heading.startsWith("@font-face"))
                    addRule(selector.simplified(), declarations);
            }
        }
    }
    std::ranges::stable_sort(m_rules, {}, &Rule::specificity);
}

QList<StyleSheet::Declaration> StyleSheet::declarationsIn(const QString &block)
{
    QList<Declaration> declarations;
    for (const QString &each : withoutCssComments(block).split(';', Qt::SkipEmptyParts)) {
        const QString name = each.section(':', 0, 0).trimmed();
        const QString value = each.section(':', 1);
        if (!value.trimmed().isEmpty()) {
            declarations.append({name.startsWith("--") ? name : name.toLower(),
                                 value.section('!', 0, 0).trimmed(), value.contains('!')});
        }
    }
    return declarations;
}

void StyleSheet::addRule(const QString &selector, const QList<Declaration> &declarations)
{
    static const QRegularExpression part(
        R"(\G(?:(?<mark>[.#]?)(?<name>[\w\x{80}-\x{10FFFF}-]++)|\*|(?<root>:root\b)|(?<child> ?> ?)|(?<blank> ))"
        R"(|\[(?<attribute>[\w-]++)(?:=[\x22']?(?<value>[^\x22'\]]*+)[\x22']?)?\]))");
    constexpr int ClassWeight = 1 << 8;
    constexpr int IdWeight = 1 << 16;
    Rule rule{.declarations = declarations};
    const auto add = [&rule](int weight, Test test) {
        rule.specificity += weight;
        rule.selector.insert(rule.selector.begin(), std::move(test));
    };
    qsizetype end = 0;
    for (const QRegularExpressionMatch &match : part.globalMatch(selector)) {
        if (rule.selector.size() == LongestSelector)
            break;
        end = match.capturedEnd();
        const QString name = match.captured("name");
        if (match.captured("mark") == "#")
            add(IdWeight, {Test::Kind::Attribute, "id", name});
        else if (match.captured("mark") == ".")
            add(ClassWeight, {Test::Kind::Class, name});
        else if (!name.isEmpty())
            add(1, {Test::Kind::Type, name});
        else if (match.hasCaptured(u"attribute"))
            add(ClassWeight, {Test::Kind::Attribute, match.captured("attribute"),
                              match.hasCaptured(u"value") ? std::optional(match.captured("value"))
                                                          : std::nullopt});
        else if (match.hasCaptured(u"root"))
            add(ClassWeight, {Test::Kind::Root});
        else if (match.captured() != "*")
            add(0, {match.hasCaptured(u"child") ? Test::Kind::Child : Test::Kind::Descendant});
    }
    if (end == selector.size() && end > 0)
        m_rules.push_back(std::move(rule));
    else
        m_skippedRules.append(selector);
}

bool StyleSheet::matches(std::span<const Test> selector, const SvgElement *element)
{
    if (!element || ++m_steps > MaxStyleSteps)
        return false;
    if (selector.empty())
        return true;
    const auto &[kind, name, value] = selector.front();
    const std::span<const Test> rest = selector.subspan(1);
    switch (kind) {
    case Test::Kind::Type: return element->name == name && matches(rest, element);
    case Test::Kind::Class: return element->classes.contains(name) && matches(rest, element);
    case Test::Kind::Attribute:
        return element->attributes.contains(name) && (!value || element->attributes[name] == *value)
               && matches(rest, element);
    case Test::Kind::Root: return !element->parent && matches(rest, element);
    case Test::Kind::Child: return matches(rest, element->parent);
    case Test::Kind::Descendant:
        return matches(rest, element->parent) || matches(selector, element->parent);
    }
    return false;
}

Status StyleSheet::applyTo(SvgElement &element)
{
    for (const auto &[name, value] : std::as_const(element.attributes).asKeyValueRange()) {
        if (isPresentationAttribute(name))
            element.properties[name] = value;
    }
    QList<QList<Declaration>> blocks;
    for (const Rule &rule : m_rules) {
        if (!matches(rule.selector, &element))
            continue;
        blocks.append(rule.declarations);
        m_steps += rule.declarations.size();
    }
    if (m_steps > MaxStyleSteps) {
        return Failure{
            Tr::tr("the SVG has too many style rules; export it with the styles as attributes")};
    }
    blocks.append(declarationsIn(element.attributes.value("style")));
    for (const bool isImportant : {false, true}) {
        for (const QList<Declaration> &block : std::as_const(blocks)) {
            for (const Declaration &each : block) {
                // Tools write a plain colour first, for readers that do not know a newer kind.
                if (each.isImportant == isImportant
                    && !(element.properties.contains(each.name) && isNewerColour(each.value)))
                    element.properties[each.name] = each.value;
            }
        }
    }
    return Done{};
}

} // namespace edip
