#include "widgets/FusionStyle.h"

#include "widgets/Icons.h"

#include <QApplication>
#include <QProxyStyle>

namespace edip {
namespace {

class FusionWithLineIcons : public QProxyStyle
{
public:
    FusionWithLineIcons()
        : QProxyStyle("Fusion")
    {}

    QIcon standardIcon(StandardPixmap icon, const QStyleOption *option,
                       const QWidget *widget) const override
    {
        switch (icon) {
        case SP_DockWidgetCloseButton:
        case SP_TabCloseButton:
        case SP_TitleBarCloseButton: return lineIcon("cross");
        case SP_TitleBarNormalButton: return lineIcon("detach");
        case SP_ToolBarHorizontalExtensionButton: return lineIcon("moreBeside");
        case SP_ToolBarVerticalExtensionButton: return lineIcon("moreBelow");
        default: return QProxyStyle::standardIcon(icon, option, widget);
        }
    }

    /// A line icon has a margin of its own.
    int pixelMetric(PixelMetric metric, const QStyleOption *option,
                    const QWidget *widget) const override
    {
        return metric == PM_DockWidgetTitleBarButtonMargin
                   ? 0
                   : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

} // namespace

void useFusion(StyleChoice choice)
{
    const bool isWanted =
        choice == StyleChoice::Always || QApplication::style()->name() == "fusion";
    if (isWanted && !dynamic_cast<FusionWithLineIcons *>(QApplication::style()))
        QApplication::setStyle(new FusionWithLineIcons);
}

} // namespace edip
