#pragma once

#include <QWidget>

namespace edip {

/// Holds a widget whose contents change with every key, and keeps that from laying out the whole
/// window again.
class SteadyBox : public QWidget
{
public:
    explicit SteadyBox(QWidget *contents)
        : m_contents(contents)
    {
        contents->setParent(this);
    }

    /// It asks for the room of this text, in one line.
    void setSample(const QString &sample)
    {
        if (std::exchange(m_sample, sample) != sample)
            updateGeometry();
    }

    QSize sizeHint() const override
    {
        return {fontMetrics().horizontalAdvance(m_sample), fontMetrics().lineSpacing() + 2};
    }

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { m_contents->resize(size()); }

private:
    QWidget *m_contents;
    QString m_sample;
};

} // namespace edip
