#include "preview/canvas/properties/ColourButton.h"

#include "insight/Choices.h"
#include "widgets/Thumbnails.h"
#include "widgets/ToolWidgets.h"

#include <QColorDialog>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QRegularExpressionValidator>
#include <QToolButton>
#include <QWidgetAction>

namespace edip {
namespace {

/// Null unless the entry has a role in the project's theme.
const NamedRole *roleOfChoice(const Design &design, const Choice &choice)
{
    return design.theme().hasColours() ? roleNamed(choice.name) : nullptr;
}

QString colourTitle(const Design &design, const Choice &choice)
{
    if (const NamedRole *role = roleOfChoice(design, choice))
        return role->title;
    return choice.value == 0       ? Tr::tr("Transparent")
           : choice.name.isEmpty() ? rgbText(choice.colour.value_or(0)).replace('$', '#')
                                   : choice.name;
}

} // namespace

ColourButton::ColourButton(QWidget *parent)
    : QPushButton(parent)
{
    setStyleSheet("QPushButton { text-align: left; padding: 3px 6px }");
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &ColourButton::fillMenu);
}

void ColourButton::showColour(SharedDesign design, int entry)
{
    m_design = std::move(design);
    m_entry = entry;
    const std::vector<Choice> choices = colourChoices(m_design->build());
    const auto choice = std::ranges::find(choices, entry, &Choice::value);
    const bool isKnown = choice != choices.end();
    setText(isKnown ? colourTitle(*m_design, *choice) : QString::number(entry));
    setIcon(isKnown && choice->colour ? swatchIcon(*choice->colour) : QIcon());
}

void ColourButton::fillMenu()
{
    menu()->clear();
    for (const Choice &choice : colourChoices(m_design->build())) {
        if (choice.value == 0 || roleOfChoice(*m_design, choice))
            menu()->addAction(choice.colour ? swatchIcon(*choice.colour) : QIcon(),
                              colourTitle(*m_design, choice), this,
                              [this, entry = choice.value] { pick({entry}); });
    }
    for (QWidget *part : {makeSwatches(), makeRgbRow()}) {
        auto *action = new QWidgetAction(menu());
        action->setDefaultWidget(part);
        menu()->addSeparator();
        menu()->addAction(action);
    }
}

QWidget *ColourButton::makeSwatches()
{
    constexpr int Columns = 8;
    auto *swatches = new QWidget;
    auto *grid = new QGridLayout(swatches);
    grid->setContentsMargins(6, 2, 6, 2);
    grid->setSpacing(0);
    for (const Choice &choice : colourChoices(m_design->build())) {
        if (!choice.colour || roleOfChoice(*m_design, choice))
            continue;
        auto *button = new QToolButton;
        button->setObjectName("entry" + QString::number(choice.value));
        button->setIcon(swatchIcon(*choice.colour));
        button->setText(colourTitle(*m_design, choice));
        button->setToolTip(button->text());
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this,
                [this, entry = choice.value] { pick({entry}); });
        grid->addWidget(button, grid->count() / Columns, grid->count() % Columns);
    }
    return swatches;
}

QWidget *ColourButton::makeRgbRow()
{
    const QColor now(paletteColour(m_design->build(), m_entry).value_or(0));
    auto *value = named(new QLineEdit(now.name().toUpper()), "rgb", tr("RGB value"));
    value->setValidator(
        new QRegularExpressionValidator(QRegularExpression("[#$]?[0-9A-Fa-f]{6}"), value));
    connect(value, &QLineEdit::returnPressed, this,
            [this, value] { pick({.rgb = value->text().right(6).toUInt(nullptr, 16)}); });
    auto *other = new QPushButton(tr("Other…"));
    connect(other, &QPushButton::clicked, this, [this, now] {
        menu()->close();

        // A new build may replace this button while the dialog is open.
        const QPointer<ColourButton> self = this;
        if (const QColor chosen = QColorDialog::getColor(now, window()); self && chosen.isValid())
            emit picked({.rgb = chosen.rgb()});
    });
    auto *row = new QWidget;
    auto *grid = new QGridLayout(row);
    grid->setContentsMargins(6, 2, 6, 4);
    grid->addWidget(value, 0, 0);
    grid->addWidget(other, 0, 1);
    grid->addWidget(
        new QLabel(tr("Free entries in the palette: %1").arg(freeColourCount(m_design->build()))),
        1, 0, 1, 2);
    return row;
}

void ColourButton::pick(const PickedColour &colour)
{
    menu()->close();
    emit picked(colour);
}

} // namespace edip
