#pragma once

#include <QWidget>

namespace edip {

/// Holds a widget whose contents change with every key, and keeps that from laying out the whole
/// window again.
class SteadyBox : public QWidget
{
public:
    /// It asks for the room of `sample`, in one line.
    explicit SteadyBox(QWidget *contents, QString sample = {})
        : m_contents(contents)
        , m_sample(std::move(sample))
    {
        contents->setParent(this);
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
