#include "preview/canvas/ObjectPalette.h"

#include "preview/canvas/CanvasView.h"
#include "widgets/Icons.h"

#include <QDrag>
#include <QGridLayout>
#include <QMimeData>
#include <QMouseEvent>
#include <QToolButton>

namespace edip {

ObjectPalette::ObjectPalette(QWidget *parent)
    : QWidget(parent)
    , m_pointer(addButton("pointer", tr("Select"), std::nullopt))
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(2, 0, 0, 0);
    grid->setSpacing(1);
    grid->setAlignment(Qt::AlignTop);
    grid->addWidget(m_pointer, 0, 0);
    for (const PaletteEntry &entry : paletteEntries()) {
        QToolButton *button = addButton(entry.name, entry.title, entry.object);
        button->installEventFilter(this);
        button->hide();
        m_buttons[entry.object] = button;
    }
    m_pointer->setChecked(true);
}

QToolButton *ObjectPalette::addButton(const QString &name, const QString &title,
                                      std::optional<NewObject> object)
{
    auto *button = new QToolButton(this);
    button->setObjectName(name);
    button->setIcon(lineIcon(name));
    button->setIconSize({22, 22});
    button->setText(title);
    button->setToolTip(
        object ? tr("%1: drag it to the screen, or click and then draw it").arg(title) : title);
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setAutoExclusive(true);
    connect(button, &QToolButton::toggled, this, [this, object](bool isOn) {
        if (isOn)
            emit chosen(object);
    });
    return button;
}

void ObjectPalette::setModel(const Model &model)
{
    if (std::exchange(m_model, &model) == &model)
        return;
    choosePointer();
    m_offered = {m_pointer};
    for (const PaletteEntry &entry : paletteEntries()) {
        QToolButton *button = m_buttons.at(entry.object);
        button->setVisible(model.isIn(entry.models));
        if (model.isIn(entry.models))
            m_offered.append(button);
    }
    arrange();
}

/// In two columns, or in more where the window is too low for those.
void ObjectPalette::arrange()
{
    constexpr int FewestRows = 7;
    auto *grid = static_cast<QGridLayout *>(layout());
    const int rowHeight = m_pointer->sizeHint().height() + grid->spacing();
    const int rows = std::max(height() / rowHeight, FewestRows);
    const int columns = std::max<int>(2, (m_offered.size() + rows - 1) / rows);
    setMinimumHeight(FewestRows * rowHeight);
    for (int place = 0; place < m_offered.size(); ++place) {
        grid->removeWidget(m_offered[place]);
        grid->addWidget(m_offered[place], place / columns, place % columns);
    }
}

void ObjectPalette::choosePointer()
{
    m_pointer->setChecked(true);
}

/// The drag begins where the mouse leaves the button.
bool ObjectPalette::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::MouseMove)
        return false;
    auto *button = static_cast<QToolButton *>(watched);
    if (!button->isDown() || button->rect().contains(static_cast<QMouseEvent *>(event)->pos()))
        return false;
    button->setDown(false);
    auto *data = new QMimeData;
    data->setData(CanvasView::NewObjectType, button->objectName().toLatin1());
    auto *drag = new QDrag(button);
    drag->setMimeData(data);
    drag->setPixmap(button->icon().pixmap(button->iconSize()));
    drag->exec(Qt::CopyAction);
    return true;
}

} // namespace edip
