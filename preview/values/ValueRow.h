#pragma once

#include "language/ValueFormat.h"

#include <QWidget>

#include <functional>

namespace edip {

/// The controls for one value: a slider and a field, a switch, a list of names, or a field alone.
class ValueRow : public QWidget
{
    Q_OBJECT

public:
    ValueRow(const QString &name, const ValueFormat &format);

    /// A field that is being typed in keeps its text.
    void showContent(const ValueContent &content);

signals:
    void edited(const edip::ValueContent &content);
    void refused(const QString &reason);

private:
    QWidget *makeField(const QString &name);

    ValueFormat m_format;
    std::vector<std::function<void(const ValueContent &)>> m_showers;
    std::optional<ValueContent> m_shown;
};

/// A number's limits, or else all that its sample has digits for.
Range usualRangeOf(const ValueFormat &format);

} // namespace edip
