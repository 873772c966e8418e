#include "formats/pictures/svg/SvgScene.h"

#include "device/Tr.h"
#include "formats/pictures/svg/SvgValues.h"

#include <algorithm>

namespace edip {
namespace {

/// Coats are wordier than the file that they come from.
constexpr qint64 MaxUnfoldedCharacters = 8 * MaxSvgCharacters;

/// These draw nothing where they stand.
bool isDefinition(const SvgElement &element)
{
    static const QStringList names =
        QString(
            "clipPath color-profile cursor defs desc filter font font-face linearGradient marker "
            "mask metadata pattern radialGradient solidColor style symbol title view")
            .split(' ');
    return names.contains(element.name);
}

bool showsText(const SvgElement &element)
{
    return !isDefinition(element)
           && (element.hasText || element.name == "tref"
               || std::ranges::any_of(element.children,
                                      [](const SvgElement *child) { return showsText(*child); }));
}

SvgNode maskOfRectangle(const QRectF &area, const QTransform &toPixels)
{
    return area.isEmpty() ? SvgNode() : SvgNode{toPixels, area, {coatOfRectangle(area)}};
}

class SceneBuilder
{
public:
    explicit SceneBuilder(const SvgDocument &document)
        : m_document(document)
    {}

    Result<SvgScene> run(const SvgSpace &space)
    {
        for (const QString &rule : m_document.skippedRules())
            m_report.doubt(rule);
        SvgNode root = nodeOf({{m_document.root(), m_report}, space});
        if (m_failure)
            return *m_failure;
        return SvgScene{std::move(root), m_report.doubts};
    }

private:
    /// An element on its way to be drawn.
    struct Visit {
        SvgStyle style;
        SvgSpace space;
        ShapeUse use = ShapeUse::Drawing;
        int depth = 0;

        const SvgElement &element() const { return style.element(); }
        Visit to(const SvgElement &child) const
        {
            return {style.within(child), space, use, depth + 1};
        }
        void move(const QTransform &transform) { space.toPixels = transform * space.toPixels; }

        /// By the attributes x, y, width and height.
        QRectF area(QSizeF whole, const QRectF &usual) const
        {
            return {style.lengthAttribute("x", whole.width()).value_or(usual.x()),
                    style.lengthAttribute("y", whole.height()).value_or(usual.y()),
                    style.lengthAttribute("width", whole.width()).value_or(usual.width()),
                    style.lengthAttribute("height", whole.height()).value_or(usual.height())};
        }
    };

    /// False once a limit is passed, which a circle of references does too.
    bool mayGoOn(const Visit &visit)
    {
        for (const QString &value : visit.element().attributes)
            m_report.characters += value.size() + 1;
        if (!m_failure
            && (++m_elements > MaxSvgElements || m_report.characters > MaxUnfoldedCharacters
                || visit.depth > MaxSvgDepth))
            m_failure = svgIsTooIntricate();
        return !m_failure;
    }

    void applyTransform(Visit &visit)
    {
        const QString text = visit.style.text("transform");
        const std::optional<QTransform> transform = svgTransform(text);
        if (!transform || (!visit.element().parent && !transform->isIdentity()))
            visit.style.doubt("transform", text);
        if (!transform || transform->isIdentity())
            return;
        const QString origin = visit.style.text("transform-origin");
        const std::optional<QList<double>> offsets = svgLengths(origin, 1);
        if (!offsets || offsets->count(0) < offsets->size())
            visit.style.doubt("transform-origin", origin);
        visit.style.word("transform-box", {"view-box"});
        visit.move(*transform);
    }

    SvgNode nodeOf(Visit visit)
    {
        if (!mayGoOn(visit) || visit.style.text("display").toLower() == "none")
            return {};
        visit.style.doubtUnknownProperties();
        applyTransform(visit);
        SvgNode node{visit.space.toPixels};
        fill(node, visit);
        addClip(node, visit);
        if (visit.use == ShapeUse::Drawing) {
            node.opacity = visit.style.opacity("opacity");
            addMask(node, visit);
        }
        return node;
    }

    void fill(SvgNode &node, Visit &visit)
    {
        const SvgElement &element = visit.element();
        const QString &name = element.name;
        const bool isVisible =
            visit.style.word("visibility", {"visible", "hidden", "collapse"}) == "visible";
        if (name == "text" || name == "textArea" || name == "flowRoot") {
            if (isVisible && showsText(element))
                m_failure = Failure{Tr::tr("the SVG holds text, which would depend on this "
                                           "computer's fonts; convert it to paths")};
            return;
        }
        if (isSvgShape(element))
            fillShape(node, visit, isVisible);
        else if (name == "use")
            fillUse(node, visit);
        else if (visit.use == ShapeUse::Clipping)
            return;
        else if (name == "image" && isVisible)
            fillPicture(node, visit);
        else if (name == "symbol" || (name == "svg" && element.parent))
            return fillViewport(node, visit);
        else if (name != "g" && name != "a" && name != "switch" && name != "svg" && name != "image")
            return m_report.doubt(name);
        addChildren(node, visit); // Those of a shape are animations.
    }

    static void add(SvgNode &node, SvgNode child)
    {
        node.box |= (child.toPixels * node.toPixels.inverted()).mapRect(child.box);
        node.children.push_back(std::move(child));
    }

    void addChildren(SvgNode &node, const Visit &visit)
    {
        for (const SvgElement *child : visit.element().children) {
            ++m_report.characters;
            visit.style.doubt("systemLanguage", child->attributes.value("systemLanguage"));
            if (m_failure || isDefinition(*child)
                || child->attributes.contains("requiredExtensions"))
                continue;
            add(node, nodeOf(visit.to(*child)));
            if (visit.element().name == "switch")
                break;
        }
    }

    void fillShape(SvgNode &node, const Visit &visit, bool isVisible)
    {
        Result<SvgShape> shape = svgShapeOf(m_document, visit.style, visit.space, visit.use);
        if (!shape) {
            m_failure = shape.failure();
            return;
        }
        node.box = shape->box;
        for (const SvgCoat &coat : shape->coats)
            m_report.characters += coat.file.size();
        if (isVisible)
            node.coats = std::move(shape->coats);
    }

    static void fillPicture(SvgNode &node, const Visit &visit)
    {
        const QImage &picture = visit.element().picture;
        if (picture.isNull())
            return;
        QRectF area = visit.area(visit.space.viewport, {0, 0, -1, -1});
        const double ratio = double(picture.width()) / picture.height();
        if (area.width() < 0)
            area.setWidth(area.height() < 0 ? picture.width() : area.height() * ratio);
        if (area.height() < 0)
            area.setHeight(area.width() / ratio);
        const QString fitting = visit.element().attributes.value("preserveAspectRatio");
        const QString hint = visit.style.text("image-rendering");
        add(node, {.toPixels = node.toPixels,
                   .box = fittedInto(area, picture.size(), fitting),
                   .picture = picture,
                   .isSmoothlyScaled =
                       hint != "optimizeSpeed" && hint != "pixelated" && hint != "crisp-edges"});
        if (fitting.contains("slice"))
            node.masks.push_back(maskOfRectangle(node.box = area, node.toPixels));
    }

    void fillUse(SvgNode &node, Visit &visit)
    {
        const QString reference = visit.element().attributes.value("href");
        const SvgElement *target = m_document.find(reference);
        if (!target && !reference.isEmpty())
            m_failure = Failure{
                Tr::tr("the SVG uses '%1', but has no such element").arg(reference.left(60))};
        if (!target || (isDefinition(*target) && target->name != "symbol"))
            return;
        const QRectF area = visit.area(visit.space.viewport, {0, 0, -1, -1});
        visit.move(QTransform::fromTranslate(area.x(), area.y()));
        node.toPixels = visit.space.toPixels;
        m_sizeFromUse = {target, area.size()};
        add(node, nodeOf(visit.to(*target)));
        m_sizeFromUse = {};
    }

    void fillViewport(SvgNode &node, Visit visit)
    {
        const SvgElement &element = visit.element();
        QRectF area = visit.area(visit.space.viewport, {{}, visit.space.viewport});
        if (const auto &[target, size] = m_sizeFromUse; target == &element) {
            area.setSize({size.width() < 0 ? area.width() : size.width(),
                          size.height() < 0 ? area.height() : size.height()});
        }
        if (area.isEmpty())
            return;
        const QString overflow = visit.style.text("overflow");
        if (overflow != "visible" && overflow != "auto")
            node.masks.push_back(maskOfRectangle(area, node.toPixels));
        const QRectF viewBox =
            svgViewBox(element.attributes.value("viewBox")).value_or(QRectF({}, area.size()));
        visit.move(mappingOf(viewBox, fittedInto(area, viewBox.size(),
                                                 element.attributes.value("preserveAspectRatio"))));
        visit.space.viewport = viewBox.size();
        addChildren(node, visit);
    }

    /// The visit of what the property refers to. `units` is its attribute that says whether its
    /// contents are measured in parts of the node's box.
    std::optional<Visit> follow(const SvgNode &node, const Visit &visit, const QString &property,
                                const QString &name, const QString &units)
    {
        const QString reference = visit.style.text(property);
        if (reference.isEmpty() || reference == "none")
            return std::nullopt;
        const SvgElement *target = m_document.find(reference);
        if (!target || target->name != name) {
            visit.style.doubt(property, reference);
            return std::nullopt;
        }
        Visit next{{*target, m_report}, visit.space, visit.use, visit.depth + 1};
        if (target->attributes.value(units) == "objectBoundingBox")
            next.move(mappingOf({0, 0, 1, 1}, node.box));
        return mayGoOn(next) ? std::optional(next) : std::nullopt;
    }

    void addClip(SvgNode &node, const Visit &visit)
    {
        std::optional<Visit> path = follow(node, visit, "clip-path", "clipPath", "clipPathUnits");
        if (!path)
            return;
        path->use = ShapeUse::Clipping;
        addClip(node, {path->style, visit.space, path->use, path->depth});
        if (path->element().attributes.value("clipPathUnits") == "objectBoundingBox")
            path->style.word("transform", {"none"});
        applyTransform(*path);
        SvgNode mask{path->space.toPixels};
        addChildren(mask, *path);
        node.masks.push_back(std::move(mask));
    }

    void addMask(SvgNode &node, const Visit &visit)
    {
        const std::optional<Visit> inner = follow(node, visit, "mask", "mask", "maskContentUnits");
        if (!inner)
            return;
        inner->style.doubtUnknownProperties();
        inner->style.word("mask", {"none"});
        const bool followsBox = inner->element().attributes.value("maskUnits") != "userSpaceOnUse";
        const QSizeF whole = followsBox ? QSizeF(1, 1) : visit.space.viewport;
        const QRectF area =
            inner->area(whole, {QPointF(whole.width(), whole.height()) * -0.1, whole * 1.2});
        node.masks.push_back(maskOfRectangle(
            followsBox ? mappingOf({0, 0, 1, 1}, node.box).mapRect(area) : area, node.toPixels));
        SvgNode mask{inner->space.toPixels};
        mask.masksByBrightness = inner->style.word("mask-type", {"luminance", "alpha"}) != "alpha";
        addChildren(mask, *inner);
        node.masks.push_back(std::move(mask));
    }

    /// A `use` gives its size to a `symbol` or an `svg`. A side that it leaves open is negative.
    struct SizeFromUse {
        const SvgElement *target = nullptr;
        QSizeF size;
    };

    const SvgDocument &m_document;
    SvgReport m_report;
    std::optional<Failure> m_failure;
    qint64 m_elements = 0;
    SizeFromUse m_sizeFromUse;
};

} // namespace

Result<SvgScene> svgSceneOf(const SvgDocument &document, const SvgSpace &space)
{
    return SceneBuilder(document).run(space);
}

} // namespace edip
