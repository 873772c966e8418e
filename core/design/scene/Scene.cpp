#include "design/scene/Scene.h"

#include "compiler/evaluation/Definitions.h"
#include "design/scene/ObjectRecogniser.h"
#include "device/CommandTable.h"
#include "formats/fonts/TextLayout.h"
#include "insight/Lookup.h"

namespace edip {

Scene::Scene(SharedDesign design, const ObjectKey &macro, int page, ObjectKinds kinds,
             SceneView view)
    : m_design(std::move(design))
    , m_macro(macro)
    , m_page(page)
    , m_kinds(kinds)
    , m_view(std::move(view))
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

    m_before.showStates(build(), m_view.states);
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
        if (const QList<LineLook> &looks = walker.source().looks;
            m_steps.back().drawn.isEmpty() && !looks.isEmpty() && drawsObject(command)
            && !areaArgument(command))
            m_steps.back().drawn = Stage(stage).performAll(looks.front().commands); // It is hidden.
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
    findOpenedPlacing();
}

std::vector<int> SceneObject::allSteps() const
{
    std::vector<int> all;
    std::ranges::merge(steps, attached, std::back_inserter(all));
    return all;
}

std::optional<int> Scene::placingOf(int step) const
{
    std::optional<int> caller = m_steps[step].caller;
    while (caller && m_steps[*caller].command().id() != CommandId::PlacePart)
        caller = m_steps[*caller].caller;
    return caller;
}

void Scene::findOpenedPlacing()
{
    std::size_t level = 0;
    int count = 0;
    for (const SceneObject &object : m_objects) {
        if (level < m_view.opened.size() && object.type == ObjectType::Placing && isInReach(object)
            && count++ == m_view.opened[level]) {
            m_opened = object.mainStep;
            count = 0;
            ++level;
        }
    }
    m_view.opened.resize(level);
}

SceneView Scene::viewInto(std::optional<int> placing) const
{
    SceneView view{{}, m_view.states};
    for (; placing; placing = placingOf(*placing)) {
        const auto isEarlier = [&](const SceneObject &other) {
            return other.type == ObjectType::Placing && other.mainStep < *placing
                   && other.placing == placingOf(*placing);
        };
        view.opened.insert(view.opened.begin(), int(std::ranges::count_if(m_objects, isEarlier)));
    }
    return view;
}

const Step &Scene::keyStep(const SceneObject &object) const
{
    const Step *press = stepWith(object, CommandId::DefinePress);
    return press ? *press : mainStep(object);
}

void Scene::identifyObjects()
{
    std::map<ObjectId, int> readings;
    for (SceneObject &object : m_objects) {
        for (const int own : object.allSteps()) {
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
        const auto isIt = [&](int step) { return m_steps[step].ref == ref; };
        return std::ranges::any_of(object.steps, isIt)
               || std::ranges::any_of(object.attached, isIt);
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
    for (const std::vector<int> *steps : {&object.steps, &object.attached}) {
        const auto found = std::ranges::find(
            *steps, id, [this](int step) { return m_steps[step].command().id(); });
        if (found != steps->end())
            return &m_steps[*found];
    }
    return nullptr;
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
    const Step *caption = stepWith(object, CommandId::DrawCaption);
    const Step *shown = caption ? caption : &mainStep(object);
    for (int step = object.mainStep + 1;
         shown->command().data.isEmpty() && step < mainStep(object).end;
         ++step) // A placing's first text.
        shown = drawsText(m_steps[step].command().id()) ? &m_steps[step] : shown;
    const QByteArray whole =
        expandStrings(shown->command().data, stringCode, build().image, m_page);
    const qsizetype steering = definesLabelledKey(shown->command().id())
                                   ? whole.size() - parseKeyLabel(whole).text.size()
                                   : 0;

    // The codes of shaped glyphs stand for no letters.
    const CodedText written = writtenText(build().sourceMap, *shown->source, stringCode, m_page);
    QString text = Shaper::concerns(written) ? readableText(written.mid(steering))
                                             : labelText(build(), whole.sliced(steering), m_page);
    text = text.replace('|', ' ').trimmed().left(24);
    const bool hasText = !text.isEmpty() && command.id() != CommandId::DrawSentPicture;
    return object.kind->title + (name.isEmpty() ? name : ' ' + name)
           + (hasText ? " \"" + text + '"' : QString());
}

} // namespace edip
