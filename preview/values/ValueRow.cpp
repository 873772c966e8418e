#include "preview/values/ValueRow.h"

#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>

#include <cmath>

namespace edip {

Range usualRangeOf(const ValueFormat &format)
{
    constexpr int MostDigits = 9;
    const int largest =
        int(std::pow(10, std::min(format.look.wholeDigits + format.look.decimals, MostDigits))) - 1;
    const bool hasSign = format.look.showsPlus || format.initial.number.value_or(0) < 0;
    return format.limits.value_or(Range{hasSign ? -largest : 0, largest});
}

ValueRow::ValueRow(const QString &name, const ValueFormat &format)
    : m_format(format)
{
    QBoxLayout *row = rowOf({}, this);
    row->setContentsMargins({});
    const auto setNumber = [this](int number) { emit edited({number}); };
    if (format.kind == ValueKind::OnOff) {
        auto *box = named(new QCheckBox, "switch." + name, name);
        connect(box, &QCheckBox::clicked, this, setNumber);
        m_showers.emplace_back(
            [box](const ValueContent &content) { box->setChecked(content.number == 1); });
        row->addWidget(box);
    } else if (format.kind == ValueKind::Choice) {
        auto *list = named(new QComboBox, "choice." + name, name);
        list->addItems(format.names);
        connect(list, &QComboBox::activated, this, setNumber);
        m_showers.emplace_back([list](const ValueContent &content) {
            list->setCurrentIndex(content.number.value_or(0));
        });
        row->addWidget(list);
        row->addStretch();
    } else if (format.kind == ValueKind::Text) {
        row->addWidget(makeField(name));
    } else {
        const Range range = usualRangeOf(format);
        auto *slider = named(new QSlider(Qt::Horizontal), "slider." + name, name);
        slider->setRange(range.minimum, range.maximum);
        slider->setPageStep(std::max(range.maximum / 10 - range.minimum / 10, 1));
        connect(slider, &QSlider::valueChanged, this, setNumber);
        m_showers.emplace_back([slider](const ValueContent &content) {
            const QSignalBlocker silence(slider);
            slider->setValue(content.number.value_or(slider->minimum()));
        });
        QWidget *field = makeField(name);
        field->setFixedWidth(12 * fontMetrics().averageCharWidth());
        QLabel *unit = makePlainLabel("unit." + name);
        unit->setText(format.look.unit.trimmed());
        unit->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        unit->setFixedWidth(8 * fontMetrics().averageCharWidth());
        row->addWidget(slider, 1);
        row->addWidget(field);
        row->addWidget(unit);
    }
}

QWidget *ValueRow::makeField(const QString &name)
{
    auto *field = named(new QLineEdit, "field." + name, name);
    if (m_format.kind == ValueKind::Number) {
        field->setAlignment(Qt::AlignRight);
        field->setToolTip(tr("A number, or dashes for one that is not known"));
    }
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        if (!field->isModified())
            return;
        const Result<ValueContent> content = m_format.parse(field->text());
        field->setText(m_format.textOf(content ? *content : m_shown.value_or(m_format.initial)));
        if (content)
            emit edited(*content);
        else
            emit refused(content.message());
    });
    m_showers.emplace_back([this, field](const ValueContent &content) {
        if (!field->isModified())
            field->setText(m_format.textOf(content));
    });
    return field;
}

void ValueRow::showContent(const ValueContent &content)
{
    if (std::exchange(m_shown, content) == content)
        return;
    for (const auto &show : m_showers)
        show(content);
}

} // namespace edip
