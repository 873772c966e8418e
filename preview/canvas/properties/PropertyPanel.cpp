#include "preview/canvas/properties/PropertyPanel.h"

#include "canvas/properties/FieldOptions.h"
#include "preview/canvas/dialogs/IconDialog.h"
#include "preview/canvas/dialogs/NavigationDialog.h"
#include "preview/canvas/dialogs/PictureChoice.h"
#include "preview/canvas/properties/ColourButton.h"
#include "preview/canvas/properties/KeyboardDialog.h"
#include "preview/canvas/properties/ListEditor.h"
#include "widgets/Thumbnails.h"

#include <QAbstractItemView>
#include <QColorDialog>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSpinBox>

namespace edip {
namespace {

QLabel *makeCaption(const Field &field)
{
    auto *label = new QLabel(field.title);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    if (field.kind == Field::Kind::Heading) {
        QFont font = label->font();
        font.setBold(true);
        font.setPointSizeF(font.pointSizeF() * (field.isDetail ? 0.88 : 1));
        label->setFont(font);
        label->setContentsMargins(0, 8, 0, 0);
    } else {
        label->setForegroundRole(QPalette::PlaceholderText);
    }
    return label;
}

QIcon iconOfOption(const FieldOption &option)
{
    return option.picture.isNull() ? QIcon() : thumbnail(option.picture, OptionIconSize);
}

/// Such a field gets a row of its own under its title.
bool isWide(const Field &field)
{
    constexpr int LongestBeside = 24;
    return field.kind == Field::Kind::List
           || std::ranges::any_of(field.options, [](const FieldOption &option) {
                  const int pictureWidth =
                      iconOfOption(option).actualSize(OptionIconSize).width() / 7;
                  return pictureWidth + option.text.size() > LongestBeside;
              });
}

/// Such a field is its own title.
bool standsAlone(const Field &field)
{
    using enum Field::Kind;
    return field.kind == Heading || field.kind == Note
           || (field.kind >= Button && field.kind != Rgb && field.kind != Icon);
}

void showValue(QWidget &editor, const Field &field, const Scene &scene)
{
    const int number = field.value.number;
    if (field.kind == Field::Kind::Colour) {
        static_cast<ColourButton &>(editor).showColour(scene.sharedDesign(), number);
    } else if (field.kind == Field::Kind::Rgb || field.kind == Field::Kind::Icon) {
        auto &button = static_cast<QPushButton &>(editor);
        const bool isIcon = field.kind == Field::Kind::Icon;
        button.setIcon(isIcon ? iconPicture(field.value.text, editor.palette())
                              : swatchIcon(number));
        button.setText(!isIcon                      ? QColor(number).name().toUpper()
                       : field.value.text.isEmpty() ? Tr::tr("None")
                                                    : field.value.text);
    } else if (auto *list = qobject_cast<ListEditor *>(&editor)) {
        list->showItems(field.value.items);
    } else if (auto *spin = qobject_cast<QSpinBox *>(&editor)) {
        if (spin->hasFocus() && spin->value() == number)
            return; // It may hold the start of another.
        spin->setRange(std::min(field.range.minimum, number),
                       std::max(field.range.maximum, number));
        spin->setSuffix(field.value.text.isEmpty() ? QString() : "  " + field.value.text);
        spin->setValue(number);
    } else if (auto *line = qobject_cast<QLineEdit *>(&editor)) {
        if (!line->isModified() && line->text() != field.value.text)
            line->setText(field.value.text);
    } else if (auto *box = qobject_cast<QComboBox *>(&editor)) {
        box->clear();
        box->setIconSize(field.options.empty()
                             ? QSize()
                             : iconOfOption(field.options.back()).actualSize(OptionIconSize));
        for (const FieldOption &option : field.options)
            box->addItem(iconOfOption(option), option.text, option.value);
        if (box->findData(number) < 0)
            box->addItem(QString::number(number), number);
        box->setCurrentIndex(box->findData(number));
        box->view()->setMinimumWidth(32 * box->fontMetrics().averageCharWidth());
    }
}

void propose(Sheet &sheet, const Field &field, const FieldValue &value)
{
    sheet.propose([change = field.change, value](const Scene &scene, const Objects &objects) {
        return change(scene, objects, value);
    });
}

} // namespace

PropertyPanel::PropertyPanel(Sheet &sheet, QWidget *parent)
    : QScrollArea(parent)
    , m_sheet(sheet)
{
    setAccessibleName(tr("Properties"));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&sheet, &Sheet::changed, this, &PropertyPanel::refresh);
}

void PropertyPanel::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    Fields fields = m_sheet.scene() ? fieldsOf(*m_sheet.scene(), m_sheet.selection()) : Fields();
    m_hasDetails = std::ranges::any_of(fields, &Field::isDetail);
    std::erase_if(fields, [this](const Field &field) { return field.isDetail && !m_showsDetails; });
    const bool hasSameRows =
        std::ranges::equal(fields, m_fields, [](const Field &one, const Field &other) {
            return one.kind == other.kind && one.name == other.name && one.title == other.title;
        });
    m_fields = std::move(fields);
    if (!hasSameRows)
        rebuild();
    for (std::size_t i = 0; i < m_fields.size(); ++i)
        showValue(*m_editors[qsizetype(i)], m_fields[i], *m_sheet.scene());
}

void PropertyPanel::rebuild()
{
    const int scrolled = verticalScrollBar()->value();

    // Later, since one of its editors may have caused this.
    if (QWidget *old = takeWidget())
        old->deleteLater();
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(6, 4, 6, 4);
    form->setVerticalSpacing(3);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_editors.clear();
    auto *more = new QPushButton(m_showsDetails ? tr("Fewer Settings") : tr("More Settings"), page);
    more->setObjectName("details");
    more->setVisible(m_hasDetails);
    connect(more, &QPushButton::clicked, this, [this] {
        m_showsDetails = !m_showsDetails;
        refresh();
    });
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const Field &field = m_fields[i];
        if (field.isDetail && form->indexOf(more) < 0)
            form->addRow(more);
        QWidget *editor = m_editors.emplace_back(makeEditor(i));
        editor->setObjectName(field.name);
        editor->setAccessibleName(field.title.trimmed());
        editor->setToolTip(field.help.isEmpty()
                               ? QString()
                               : "<p>" + field.help.toHtmlEscaped().replace('\n', "<br>"));
        QSizePolicy policy = editor->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        editor->setSizePolicy(policy);
        if (standsAlone(field)) {
            form->addRow(editor);
        } else {
            editor->setFocusPolicy(Qt::StrongFocus);
            editor->installEventFilter(this);
            if (isWide(field)) {
                auto *label = new QLabel(field.title);
                label->setBuddy(editor);
                form->addRow(label);
                form->addRow(editor);
            } else {
                form->addRow(field.title, editor);
            }
        }
    }
    if (form->indexOf(more) < 0)
        form->addRow(more);
    setWidget(page);
    page->adjustSize();
    verticalScrollBar()->setValue(scrolled);
}

QWidget *PropertyPanel::makeEditor(std::size_t index)
{
    const Field &field = m_fields[index];
    switch (field.kind) {
    case Field::Kind::Number: {
        auto *box = new QSpinBox;
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this,
                [this, box](int value) { commit(box, {value}); });
        return box;
    }
    case Field::Kind::Choice: {
        auto *box = new QComboBox;
        box->setMaxVisibleItems(18);
        connect(box, &QComboBox::activated, this,
                [this, box] { commit(box, {box->currentData().toInt()}); });
        return box;
    }
    case Field::Kind::Text: {
        auto *line = new QLineEdit;
        connect(line, &QLineEdit::editingFinished, this, [this, line] {
            const bool isModified = line->isModified();
            line->setModified(false);
            if (isModified)
                commit(line, {.text = line->text()});
        });
        return line;
    }
    case Field::Kind::List: {
        auto *list = new ListEditor;
        connect(list, &ListEditor::edited, this,
                [this, list](const ListItems &items) { commit(list, {.items = items}); });
        return list;
    }
    case Field::Kind::Colour: {
        auto *button = new ColourButton;
        connect(button, &ColourButton::picked, this, [this, button](const PickedColour &colour) {
            if (const Field *own = fieldOf(button)) {
                m_sheet.propose(
                    [change = own->change, colour](const Scene &scene, const Objects &objects) {
                        return withColour(
                            scene, objects, colour,
                            [change](const Scene &now, const Objects &selected, int entry) {
                                return change(now, selected, {entry});
                            });
                    });
            }
        });
        return button;
    }
    case Field::Kind::Heading:
    case Field::Kind::Note: return makeCaption(field);
    default: break;
    }
    auto *button = new QPushButton(field.title);
    if (!standsAlone(field))
        button->setStyleSheet("text-align: left; padding: 3px 6px");
    connect(button, &QPushButton::clicked, this, [this, button] { press(button); });
    return button;
}

/// Null for an editor that has been replaced, and while values are being shown.
const Field *PropertyPanel::fieldOf(const QWidget *editor) const
{
    const qsizetype index = m_editors.indexOf(editor);
    return m_isRefreshing || index < 0 ? nullptr : &m_fields[index];
}

void PropertyPanel::commit(const QWidget *editor, const FieldValue &value)
{
    if (const Field *field = fieldOf(editor))
        propose(m_sheet, *field, value);
}

void PropertyPanel::press(const QWidget *button)
{
    if (!fieldOf(button))
        return;
    const Field field = *fieldOf(button); // A new build may arrive while a dialog is open.
    switch (field.kind) {
    case Field::Kind::KeyboardLayouts: editKeyboardLayouts(m_sheet, this); break;
    case Field::Kind::NavigationBar: editNavigationBar(m_sheet, this); break;
    case Field::Kind::Rgb:
        if (const QColor colour =
                QColorDialog::getColor(QColor(field.value.number), this, field.title);
            colour.isValid())
            propose(m_sheet, field, {static_cast<int>(colour.rgb() & RGB_MASK)});
        break;
    case Field::Kind::Icon:
        if (const std::optional<QString> icon = askForIcon(this, field.value.text))
            propose(m_sheet, field, {.text = *icon});
        break;
    case Field::Kind::PictureFile:
        if (const QString path = askForPicture(m_sheet, this); !path.isEmpty())
            propose(m_sheet, field, {.text = path});
        break;
    default: propose(m_sheet, field, {}); break;
    }
}

/// The wheel scrolls the panel, and does not change the value that happens to pass under it.
bool PropertyPanel::eventFilter(QObject *watched, QEvent *event)
{
    const auto *editor = qobject_cast<QWidget *>(watched);
    if (event->type() != QEvent::Wheel || !m_editors.contains(editor) || editor->hasFocus())
        return QScrollArea::eventFilter(watched, event);
    event->ignore();
    return true;
}

} // namespace edip
