#include "design/scene/Scene.h"

#include "design/scene/ObjectRecogniser.h"
#include "device/CommandTable.h"
#include "formats/fonts/TextLayout.h"
#include "insight/Lookup.h"

namespace edip {

Scene::Scene(SharedDesign design, const ObjectKey &macro, int page, ObjectKinds kinds)
    : m_design(std::move(design))
    , m_macro(macro)
    , m_page(page)
    , m_kinds(kinds)
    , m_before(build().upload.value())
{
    if (const CommandSpec *selectPage = CommandTable::of(model()).find(CommandId::SelectPage))
        m_before.perform({selectPage, {page}});

    // Each step is drawn, so fewer calls are followed than elsewhere.
    const WalkOptions options{.page = page, .mostSteps = 20000};
    m_design->routes().settingsOnEntering(macro, options, [this](const CommandSource &source) {
        if (source.command.id() != CommandId::SelectPage
            && source.command.id() != CommandId::RestorePage)
            m_before.perform(source);
    });

    Stage stage = m_before;
    MacroWalker walker(build().sourceMap, options);
    std::vector<int> path; // The steps of the calls that have led to a command, and then its own.
    for (walker.start(macro); walker.next();) {
        const Command &command = walker.command();
        path.resize(walker.path().size() - 1);
        const std::optional<int> caller = path.empty() ? std::nullopt : std::optional(path.back());
        path.push_back(endStep());
        m_steps.push_back({walker.path().back(),
                           &walker.source(),
                           {},
                           stage.perform(walker.source()),
                           0,
                           caller});
        if (isSetting(command))
            m_steps.back().effect = stage.setting(command.id());
        for (const int step : path)
            m_steps[step].end = endStep();
    }
    m_picture = stage.display().hardcopy();
    const std::span<const TouchArea> areas = stage.display().machine().touch.areas();
    m_touchAreas.assign(areas.begin(), areas.end());
    m_objects = findObjects(*this);
    identifyObjects();
}

void Scene::identifyObjects()
{
    std::map<ObjectId, int> readings;
    for (SceneObject &object : m_objects) {
        for (const int own : object.steps) {
            ObjectId id;
            for (std::optional<int> step = own; step; step = m_steps[*step].caller) {
                const SourceLocation &place = m_steps[*step].source->location;
                id.lines.insert(id.lines.begin(), {place.file, place.line});
            }
            id.repeat = readings[id]++;
            m_objectsByLine[id] = &object - m_objects.data();
            if (own == object.mainStep)
                object.id = id;
        }
    }
}

ObjectIds idsOf(const Objects &objects)
{
    ObjectIds ids;
    std::ranges::transform(objects, std::back_inserter(ids), &SceneObject::id);
    return ids;
}

QRect boundsOf(const Objects &objects)
{
    QRect all;
    for (const SceneObject *object : objects)
        all |= object->bounds;
    return all;
}

QPoint Scene::nearestOnScreen(QPoint point) const
{
    return {std::clamp(point.x(), 0, m_picture.width() - 1),
            std::clamp(point.y(), 0, m_picture.height() - 1)};
}

ObjectIds Scene::allIds() const
{
    ObjectIds ids;
    for (const auto &[id, object] : m_objectsByLine)
        ids.push_back(id);
    return ids;
}

const Step *Scene::placeStep(const SceneObject &object) const
{
    return object.kind->placeStep(*this, object);
}

const SceneObject *Scene::objectWith(const CommandRef &ref) const
{
    const auto found = std::ranges::find_if(m_objects, [&](const SceneObject &object) {
        return std::ranges::any_of(object.steps,
                                   [&](int step) { return m_steps[step].ref == ref; });
    });
    return found == m_objects.end() ? nullptr : &*found;
}

Objects Scene::objectsWith(const ObjectIds &ids) const
{
    Objects objects;
    for (const ObjectId &id : ids) {
        const auto found = m_objectsByLine.find(id);
        if (found != m_objectsByLine.end()
            && std::ranges::count(objects, &m_objects[found->second]) == 0)
            objects.push_back(&m_objects[found->second]);
    }
    return objects;
}

const Command &Scene::settingBefore(int step, CommandId id) const
{
    while (step-- > 0) {
        if (m_steps[step].command().id() == id)
            return m_steps[step].effect;
    }
    return m_before.setting(id);
}

QString Scene::nameOf(const SceneObject &object) const
{
    return object.kind->nameOf(*this, object);
}

const Step *Scene::stepWith(const SceneObject &object, CommandId id) const
{
    const auto found = std::ranges::find(object.steps, id,
                                         [this](int step) { return m_steps[step].command().id(); });
    return found == object.steps.end() ? nullptr : &m_steps[*found];
}

QString Scene::titleOf(const SceneObject &object) const
{
    const Command &command = mainStep(object).command();
    const QString name = nameOf(object);
    if (isNumbered(command))
        return object.kind->title + ' '
               + (name.isEmpty() ? QString::number(command.number(0)) : name);
    const int stringCode = !hasCommand(model(), CommandId::SetStringCode)
                               ? 0
                               : settingBefore(object.mainStep, CommandId::SetStringCode).number(0);
    const QByteArray whole = expandStrings(command.data, stringCode, build().image, m_page);
    QByteArray text = definesLabelledKey(command.id()) ? parseKeyLabel(whole).text : whole;
    text.replace('|', ' ');
    const bool hasText = !text.trimmed().isEmpty() && command.id() != CommandId::DrawSentPicture;
    return object.kind->title + (name.isEmpty() ? name : ' ' + name)
           + (hasText ? " \"" + labelText(build(), text.trimmed().left(24), m_page) + '"'
                      : QString());
}

} // namespace edip
