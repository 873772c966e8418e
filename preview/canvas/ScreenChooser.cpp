#include "preview/canvas/ScreenChooser.h"

#include "canvas/properties/ShownNames.h"
#include "insight/Lookup.h"
#include "widgets/ToolWidgets.h"

#include <QTimer>

namespace edip {

ScreenChooser::ScreenChooser(Sheet &sheet)
{
    setToolTip(tr("The screen that is shown"));
    named(this, "canvasScreen", toolTip());
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(26);
    setMaxVisibleItems(24);
    connect(this, &QComboBox::activated, this, &ScreenChooser::choose);
    connect(&sheet, &Sheet::changed, this, [this, &sheet] {
        if (std::exchange(m_scene, sheet.scene()) != sheet.scene())
            fill();
    });
}

void ScreenChooser::fill()
{
    clear();
    m_macros.clear();
    if (!m_scene)
        return;
    const Design &design = m_scene->design();
    const ObjectKey &shown = m_scene->macro();
    m_macros = design.screens();
    for (const auto &[key, source] : design.build().sourceMap) {
        if (m_listsAll && isMacro(key.kind) && !design.isScreen(key))
            m_macros.push_back(key);
    }

    // A screen also stands for its versions on other pages.
    auto current = std::ranges::find(m_macros, shown);
    if (current == m_macros.end())
        current = std::ranges::find(m_macros, ObjectKey{shown.kind, shown.number});
    if (current == m_macros.end())
        current = m_macros.insert(current, shown);

    for (const ObjectKey &key : m_macros)
        addItem(m_listsAll ? titleOf(design.build(), key) : shownNameOf(design, key));
    insertSeparator(count());
    addItem(m_listsAll ? tr("Only screens") : tr("All macros…"));
    setCurrentIndex(static_cast<int>(current - m_macros.begin()));
}

void ScreenChooser::choose(int index)
{
    if (index < std::ssize(m_macros)) {
        emit macroChosen(ObjectKey(m_macros.at(index)));
        return;
    }
    m_listsAll = !m_listsAll;
    fill();
    if (hasFocus()) // Later, since the list that the entry was chosen from is still closing.
        QTimer::singleShot(0, this, &QComboBox::showPopup);
}

} // namespace edip
