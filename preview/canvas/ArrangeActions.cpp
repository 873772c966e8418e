#include "preview/canvas/ArrangeActions.h"

#include "canvas/GroupLayout.h"
#include "canvas/Reshape.h"
#include "canvas/Restructure.h"
#include "canvas/parts/Placings.h"
#include "canvas/screens/Parts.h"
#include "preview/canvas/CanvasView.h"
#include "widgets/Icons.h"

#include <QMenu>

namespace edip {
namespace {

constexpr QPoint CopyShift(8, 8);

struct ActionMaker {
    /// It is enabled while at least `least` objects are selected.
    QAction *add(const QString &name, const QString &text, const QKeySequence &key,
                 std::size_t least, const std::function<void()> &perform) const
    {
        QAction *action = menu.addAction(text, &view, perform);
        action->setObjectName(name);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setEnabled(false);
        view.addAction(action);
        QObject::connect(&sheet, &Sheet::changed, action, [action, least, &sheet = sheet] {
            action->setEnabled(sheet.scene() && sheet.selection().size() >= least);
        });
        return action;
    }

    QAction *addGesture(const QString &name, const QString &text, const QKeySequence &key,
                        std::size_t least, const Gesture &gesture) const
    {
        return add(name, text, key, least, [gesture, &sheet = sheet] { sheet.propose(gesture); });
    }

    Sheet &sheet;
    CanvasView &view;
    QMenu &menu;
};

struct ObjectClipboard {
    Snippet snippet;
    ObjectKey origin;
    int copiesThere = 0; ///< Each further one on that screen is shifted further.
    std::optional<ObjectKey>
        part; ///< If that is what the objects are. Other screens then share it.

    static ObjectClipboard holding(const Scene &scene, const Objects &objects, int copies)
    {
        const std::optional<int> call = selectedPart(scene, objects);
        return {copyOf(scene, objects), scene.macro(), copies,
                call ? std::optional(scene.steps()[*call].command().calledMacro()) : std::nullopt};
    }
};

ArrangeActions addClipboard(const ActionMaker &maker)
{
    ArrangeActions actions{&maker.menu};
    const auto held = std::make_shared<ObjectClipboard>();
    actions.cut = maker.addGesture("cutObjects", Tr::tr("Cu&t"), QKeySequence::Cut, 1,
                                   [held](const Scene &scene, const Objects &objects) {
                                       *held = ObjectClipboard::holding(scene, objects, 0);
                                       return cutSelection(scene, objects);
                                   });
    actions.copy = maker.addGesture("copyObjects", Tr::tr("&Copy"), QKeySequence::Copy, 1,
                                    [held](const Scene &scene, const Objects &objects) {
                                        *held = ObjectClipboard::holding(scene, objects, 1);
                                        return Change{};
                                    });
    actions.paste =
        maker.addGesture("pasteObjects", Tr::tr("&Paste"), QKeySequence::Paste, 0,
                         [held](const Scene &scene, const Objects &) -> Result<Change> {
                             if (!held->snippet.model)
                                 return Failure{Tr::tr("no objects have been copied")};
                             if (held->part && held->snippet.model == &scene.model()
                                 && scene.build().sourceMap.contains(*held->part))
                                 return placePart(scene, *held->part);
                             if (std::exchange(held->origin, scene.macro()) != scene.macro())
                                 held->copiesThere = 0;
                             return paste(scene, held->snippet, held->copiesThere++ * CopyShift);
                         });
    actions.duplicate =
        maker.addGesture("duplicateObjects", Tr::tr("&Duplicate"), QKeySequence("Ctrl+D"), 1,
                         [](const Scene &scene, const Objects &objects) {
                             return paste(scene, copyOf(scene, objects), CopyShift);
                         });
    actions.remove = maker.addGesture("deleteObjects", Tr::tr("De&lete"), QKeySequence::Delete, 1,
                                      removeSelection);
    actions.selectAll =
        maker.add("selectAllObjects", Tr::tr("Select &All"), QKeySequence::SelectAll, 0,
                  [&sheet = maker.sheet] {
                      sheet.select(objectsInside(*sheet.scene(),
                                                 QRect(-0x10000, -0x10000, 0x30000, 0x30000)));
                  });
    maker.add("editLabel", Tr::tr("&Edit Label"), Qt::Key_F2, 1,
              [&view = maker.view] { view.editLabel(); });
    return actions;
}

void addOrder(const ActionMaker &maker)
{
    const auto add = [&maker](const char *name, const QString &text, const char *key, Order order) {
        maker.addGesture(name, text, QKeySequence(key), 1,
                         [order](const Scene &scene, const Objects &objects) -> Result<Change> {
                             if (objects.size() != 1)
                                 return Failure{
                                     Tr::tr("the order changes for one object at a time")};
                             return reorder(scene, *objects.front(), order);
                         });
    };
    add("toFront", Tr::tr("Bring to &Front"), "Home", Order::ToFront);
    add("forward", Tr::tr("Bring For&ward"), "PgUp", Order::Forward);
    add("backward", Tr::tr("Send Bac&kward"), "PgDown", Order::Backward);
    add("toBack", Tr::tr("Send to &Back"), "End", Order::ToBack);
}

void addAlignment(const ActionMaker &maker)
{
    const auto add = [&maker](const char *name, const QString &text, std::size_t least,
                              Arrangement arrangement) {
        maker.addGesture(name, text, {}, least, forObjects(arrange, arrangement));
    };
    add("alignLeft", Tr::tr("Align Left Edges"), 1, Arrangement::AlignLeft);
    add("alignCentre", Tr::tr("Centre Horizontally"), 1, Arrangement::AlignCentre);
    add("alignRight", Tr::tr("Align Right Edges"), 1, Arrangement::AlignRight);
    add("alignTop", Tr::tr("Align Top Edges"), 1, Arrangement::AlignTop);
    add("alignMiddle", Tr::tr("Centre Vertically"), 1, Arrangement::AlignMiddle);
    add("alignBottom", Tr::tr("Align Bottom Edges"), 1, Arrangement::AlignBottom);
    maker.menu.addSeparator();
    add("spreadAcross", Tr::tr("Distribute Horizontally"), 3, Arrangement::SpreadAcross);
    add("spreadDown", Tr::tr("Distribute Vertically"), 3, Arrangement::SpreadDown);
    maker.addGesture("layOutAsGrid", Tr::tr("Lay Out as a Grid"), {}, 2, layOutAsUsualGrid);
    add("sameWidth", Tr::tr("Same Width as the First"), 2, Arrangement::SameWidth);
    add("sameHeight", Tr::tr("Same Height as the First"), 2, Arrangement::SameHeight);
}

} // namespace

ArrangeActions addArrangeActions(Sheet &sheet, CanvasView &view)
{
    auto *menu = new QMenu(&view);
    const ActionMaker maker{sheet, view, *menu};
    ArrangeActions actions = addClipboard(maker);
    menu->addSeparator();
    actions.makePart =
        maker.addGesture("makePart", Tr::tr("&Make Part"), QKeySequence("Ctrl+G"), 1, makePart);
    actions.makePart->setIcon(lineIcon("makePart"));
    maker.addGesture("dissolvePart", Tr::tr("Diss&olve Part"), QKeySequence("Ctrl+Shift+G"), 1,
                     dissolvePart);
    menu->addSeparator();
    addOrder(maker);
    menu->addSeparator();
    addAlignment(maker);
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(
        &view, &QWidget::customContextMenuRequested, menu,
        [menu, &view](QPoint point) { menu->popup(view.viewport()->mapToGlobal(point)); });
    return actions;
}

} // namespace edip
