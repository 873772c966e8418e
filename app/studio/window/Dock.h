#pragma once

#include <QDockWidget>

#include <functional>

namespace edip {

/// Most docks are out of sight when the window opens, so one makes its contents only once they are
/// seen or asked for.
class Dock : public QDockWidget
{
    Q_OBJECT

public:
    using Maker = std::function<QWidget *()>;

    Dock(const QString &title, Maker make, QWidget *parent);

    QWidget &contents();

private:
    void showOrClose(bool isWanted);

    Maker m_make;
};

/// A dock's contents, by their type. Using them makes them.
template <typename Panel>
class LazyPanel
{
public:
    explicit LazyPanel(Dock *dock)
        : m_dock(dock)
    {}

    const Dock *dock() const { return m_dock; }
    bool isMade() const { return m_dock->widget() != nullptr; }
    Panel &operator*() const { return static_cast<Panel &>(m_dock->contents()); }
    Panel *operator->() const { return &**this; }

private:
    Dock *m_dock;
};

} // namespace edip
