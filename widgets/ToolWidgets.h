#pragma once

#include <QProgressBar>
#include <QString>
#include <QWidget>

#include <vector>

class QComboBox;
class QLabel;
class QMenu;
class QToolBar;
class QWidget;

namespace edip {

// Small widgets for docks and dialogs.

/// Tests find a widget by its `name`, and screen readers say its `title`.
template <typename Widget>
Widget *named(Widget *widget, const QString &name, const QString &title = {})
{
    widget->setObjectName(name);
    widget->setAccessibleName(title);
    return widget;
}

/// The title is its tool tip and its accessible name. It fits the items that it is first shown
/// with.
QComboBox *addChooser(QToolBar &bar, const QString &name, const QString &title);

/// A button that opens the menu.
void addMenuButton(QToolBar &bar, const QString &name, const QString &title, QMenu *menu);

/// Lists the pages after the first `fixedItems`, and keeps the choice if it is among them. Each
/// item's data is its page. Enabled only if there are several.
void showPages(QComboBox &box, const std::vector<int> &pages, int fixedItems = 0);

/// For text that may come from the user, and that must not widen its dock.
QLabel *makePlainLabel(const QString &name);

/// For text that may come from the user, and that wraps.
QLabel *makeTextLabel(const QString &name = {}, const QString &text = {});

/// Fills the panel with the tool bar above the body.
void layOutWithToolBar(QWidget &panel, QToolBar *bar, QWidget *body);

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

/// A bar whose caption gets shorter where there is no room for all of it.
class FillGauge : public QProgressBar
{
public:
    using QProgressBar::QProgressBar;

    /// The longest first, which is also the tool tip. The last resort is the percentage.
    void setCaptions(const QStringList &captions);

    QString text() const override;

private:
    QStringList m_captions;
};

} // namespace edip
