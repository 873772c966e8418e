#include "studio/window/Dock.h"

#include <QAction>

namespace edip {

Dock::Dock(const QString &title, Maker make, QWidget *parent)
    : QDockWidget(title, parent)
    , m_make(std::move(make))
{
    connect(this, &QDockWidget::visibilityChanged, this, [this](bool isInSight) {
        if (isInSight)
            contents();
    });
    toggleViewAction()->disconnect(this);
    connect(toggleViewAction(), &QAction::triggered, this, &Dock::showOrClose);
}

QWidget &Dock::contents()
{
    if (!widget())
        setWidget(m_make());
    return *widget();
}

/// Qt would close a dock that lies behind another's tab.
void Dock::showOrClose(bool isWanted)
{
    if (isWanted || (isVisible() && visibleRegion().isEmpty())) {
        toggleViewAction()->setChecked(true);
        show();
        raise();
    } else {
        close();
    }
}

} // namespace edip
