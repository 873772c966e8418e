#include "preview/canvas/properties/PropertyPanel.h"

#include "preview/canvas/properties/FieldOptions.h"
#include "preview/canvas/properties/KeyboardDialog.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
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
        font.setPointSizeF(font.pointSizeF() * (field.title.startsWith('#') ? 0.88 : 1));
        label->setFont(font);
        label->setContentsMargins(0, 6, 0, 0);
    }
    return label;
}

/// Such a field gets a row of its own under its title.
bool isWide(const Field &field)
{
    constexpr int LongestBeside = 14;
    return std::ranges::any_of(field.options, [](const FieldOption &option) {
        const int pictureWidth = option.icon.actualSize(OptionIconSize).width() / 7;
        return pictureWidth + option.text.size() > LongestBeside;
    });
}

void showValue(QWidget &editor, const Field &field)
{
    const int number = field.value.number;
    if (auto *spin = qobject_cast<QSpinBox *>(&editor)) {
        spin->setRange(std::min(field.range.minimum, number),
                       std::max(field.range.maximum, number));
        spin->setSuffix(field.value.text.isEmpty() ? QString() : "  " + field.value.text);
        spin->setValue(number);
    } else if (auto *line = qobject_cast<QLineEdit *>(&editor)) {
        line->setText(field.value.text);
    } else if (auto *box = qobject_cast<QComboBox *>(&editor)) {
        box->clear();
        box->setIconSize(
            field.options.empty() ? QSize() : field.options.back().icon.actualSize(OptionIconSize));
        for (const FieldOption &option : field.options)
            box->addItem(option.icon, option.text, option.value);
        if (box->findData(number) < 0)
            box->addItem(QString::number(number), number);
        box->setCurrentIndex(box->findData(number));
        box->view()->setMinimumWidth(32 * box->fontMetrics().averageCharWidth());
    }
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
    std::vector<Field> fields =
        m_sheet.scene() ? fieldsOf(*m_sheet.scene(), m_sheet.selection()) : std::vector<Field>();
    const bool hasSameRows =
        std::ranges::equal(fields, m_fields, [](const Field &one, const Field &other) {
            return one.kind == other.kind && one.name == other.name && one.title == other.title;
        });
    m_fields = std::move(fields);
    if (!hasSameRows)
        rebuild();
    for (std::size_t i = 0; i < m_fields.size(); ++i)
        showValue(*m_editors[qsizetype(i)], m_fields[i]);
}

void PropertyPanel::rebuild()
{
    // Later, since one of its editors may have caused this.
    if (QWidget *old = takeWidget())
        old->deleteLater();
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(6, 4, 6, 4);
    form->setVerticalSpacing(3);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_editors.clear();
    for (std::size_t i = 0; i < m_fields.size(); ++i) {
        const Field &field = m_fields[i];
        QWidget *editor = m_editors.emplace_back(makeEditor(i));
        editor->setObjectName(field.name);
        editor->setAccessibleName(field.title);
        editor->setToolTip(field.help.isEmpty() ? QString() : "<p>" + field.help.toHtmlEscaped());
        QSizePolicy policy = editor->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        editor->setSizePolicy(policy);
        if (field.kind == Field::Kind::Heading || field.kind == Field::Kind::Note
            || field.kind == Field::Kind::Button) {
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
    setWidget(page);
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
            if (line->isModified())
                commit(line, {.text = line->text()});
        });
        return line;
    }
    case Field::Kind::Button: {
        auto *button = new QPushButton(field.title);
        connect(button, &QPushButton::clicked, this, [this, button] { commit(button, {}); });
        return button;
    }
    default: return makeCaption(field);
    }
}

void PropertyPanel::commit(const QWidget *editor, const FieldValue &value)
{
    const qsizetype index = m_editors.indexOf(editor);
    if (m_isRefreshing || index < 0)
        return;
    if (m_fields[index].name == LayoutsField) {
        editKeyboardLayouts(m_sheet, this);
        return;
    }
    m_sheet.propose(
        [change = m_fields[index].change, value](const Scene &scene, const Objects &objects) {
            return change(scene, objects, value);
        });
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
