#include "preview/canvas/ObjectPalette.h"

#include "preview/canvas/CanvasView.h"
#include "widgets/Icons.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QDrag>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QMouseEvent>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>

namespace edip {

namespace {

QLabel *makeGroupHeading(PaletteGroup group)
{
    auto *heading = new QLabel(titleOf(group));
    QFont font = heading->font();
    font.setBold(true);
    font.setPointSizeF(0.85 * font.pointSizeF());
    heading->setFont(font);
    heading->setForegroundRole(QPalette::PlaceholderText);
    heading->setContentsMargins(2, 3, 0, 0);
    return heading;
}

/// What other design tools call it.
QString otherNamesOf(NewObject object)
{
    switch (object) {
    case NewObject::Key: return ObjectPalette::tr("button");
    case NewObject::Switch: return ObjectPalette::tr("toggle");
    case NewObject::Bargraph: return ObjectPalette::tr("progress bar, level");
    case NewObject::Dial: return ObjectPalette::tr("arc, knob");
    case NewObject::Instrument: return ObjectPalette::tr("gauge, meter");
    case NewObject::ReadOut: return ObjectPalette::tr("number, measurement");
    case NewObject::Lamp: return ObjectPalette::tr("LED, indicator");
    case NewObject::Chart: return ObjectPalette::tr("trend, graph, plot");
    case NewObject::List: return ObjectPalette::tr("table, roller");
    case NewObject::Stepper: return ObjectPalette::tr("spin box, plus and minus");
    case NewObject::Entry: return ObjectPalette::tr("keypad, keyboard, input field");
    case NewObject::DropDown: return ObjectPalette::tr("combo box, choice");
    case NewObject::Popup: return ObjectPalette::tr("dialog, message box");
    case NewObject::Banner: return ObjectPalette::tr("alarm, notification");
    case NewObject::Text: return ObjectPalette::tr("label");
    case NewObject::Border: return ObjectPalette::tr("card, frame");
    case NewObject::Picture: return ObjectPalette::tr("image");
    default: return {};
    }
}

bool matchesSearch(const PaletteEntry &entry, const QString &words)
{
    return entry.title.contains(words, Qt::CaseInsensitive)
           || otherNamesOf(entry.object).contains(words, Qt::CaseInsensitive)
           || titleOf(entry.group).startsWith(words, Qt::CaseInsensitive);
}

} // namespace

ObjectPalette::ObjectPalette(QWidget *parent)
    : QWidget(parent)
    , m_search(named(new QLineEdit, "paletteSearch", tr("Search the palette")))
    , m_scroller(scrollerAround(new QWidget))
    , m_pointer(addButton("pointer", tr("Select"), std::nullopt))
{
    QBoxLayout *list = columnOf({m_pointer}, m_scroller->widget());
    list->setContentsMargins({});
    list->setSpacing(0);
    std::vector<PaletteEntry> entries = paletteEntries();
    std::ranges::stable_sort(entries, {}, &PaletteEntry::group);
    int widest = 0;
    for (const PaletteEntry &entry : entries) {
        if (!m_headings.contains(entry.group))
            list->addWidget(m_headings[entry.group] = makeGroupHeading(entry.group));
        QToolButton *button = addButton(entry.name, entry.title, entry.object);
        button->installEventFilter(this);
        list->addWidget(button);
        m_buttons[entry.object] = button;
        widest = std::max(widest, fontMetrics().horizontalAdvance(entry.title));
    }
    list->addStretch();
    m_pointer->setChecked(true);

    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, this, &ObjectPalette::showMatches);
    connect(m_search, &QLineEdit::returnPressed, this, &ObjectPalette::chooseFirstMatch);
    m_scroller->setFrameShape(QFrame::NoFrame);
    m_scroller->setFocusPolicy(Qt::NoFocus);
    m_scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QBoxLayout *column = columnOf({m_search, {m_scroller, 1}}, this);
    column->setContentsMargins({});
    column->setSpacing(2);
    constexpr int IconAndMargins = 26;
    constexpr int MostCharacters = 23; // Longer names are shortened, and leave the canvas its room.
    widest = std::min(widest, MostCharacters * fontMetrics().averageCharWidth());
    setFixedWidth(widest + IconAndMargins + m_scroller->verticalScrollBar()->sizeHint().width());
    showMatches();
}

QToolButton *ObjectPalette::addButton(const QString &name, const QString &title,
                                      std::optional<NewObject> object)
{
    auto *button = new QToolButton(m_scroller->widget());
    button->setObjectName(name);
    button->setIcon(lineIcon(name));
    button->setIconSize({16, 16});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFixedHeight(std::max(fontMetrics().height(), button->iconSize().height()) + 2);
    button->setText(title);
    button->setToolTip(
        object ? tr("%1: drag it to the screen, or click and then draw it").arg(title) : title);
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setAutoExclusive(true);
    connect(button, &QToolButton::toggled, this, [this, button, object](bool isOn) {
        if (isOn && button->hasFocus())
            m_scroller->ensureWidgetVisible(button, 0, 0);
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
    showMatches();
}

void ObjectPalette::showMatches()
{
    const QString words = m_search->text().trimmed();
    m_firstMatch = nullptr;
    for (const auto &[group, heading] : m_headings) {
        bool hasMatch = false;
        for (const PaletteEntry &entry : paletteEntries()) {
            if (entry.group != group)
                continue;
            QToolButton *button = m_buttons.at(entry.object);
            const bool isShown =
                m_model && m_model->isIn(entry.models) && matchesSearch(entry, words);
            button->setVisible(isShown);
            hasMatch = hasMatch || isShown;
            if (isShown && !m_firstMatch)
                m_firstMatch = button;
        }
        heading->setVisible(hasMatch);
    }
}

void ObjectPalette::chooseFirstMatch()
{
    QToolButton *match = m_firstMatch;
    if (!match || m_search->text().trimmed().isEmpty())
        return;
    m_search->clear();
    choosePointer(); // So that one which is chosen already is reported again.
    match->setChecked(true);
}

void ObjectPalette::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Escape) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_search->clear();
    choosePointer();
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
