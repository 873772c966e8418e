#include "editor/assist/HelpLabel.h"

#include "editor/source/Theme.h"

namespace edip {

HelpLabel::HelpLabel(QWidget *parent)
    : QLabel(parent)
{
    setAccessibleName(tr("Command help"));
    setTextFormat(Qt::RichText);
    setIndent(4);
}

void HelpLabel::showHelp(const std::optional<LineHelp> &help)
{
    if (!help) {
        clear();
        setToolTip({});
        return;
    }

    const Theme theme = Theme::matching(palette());
    const auto marked = [&theme](const QString &name) {
        return QString("<b style='background:%1'>%2</b>")
            .arg(theme.selection.name(), name.toHtmlEscaped());
    };
    QStringList parameters;
    for (const QString &name : help->parameters)
        parameters.append(parameters.size() == help->current ? marked(name) : name.toHtmlEscaped());

    const QString heading =
        QString("<b style='color:%1'>%2</b> %3")
            .arg(theme.command.name(), help->name.toHtmlEscaped(), parameters.join(", "));
    QStringList parts = {help->name.isEmpty() ? QString() : heading, help->summary.toHtmlEscaped()};
    if (help->current)
        parts.insert(1, marked(help->parameters[*help->current]) + ' '
                            + help->parameterHelp.toHtmlEscaped());
    if (!help->value.isEmpty())
        parts.insert(1, "<b>= " + help->value.toHtmlEscaped() + "</b>");
    parts.removeAll(QString());
    setText(parts.join(" &nbsp;·&nbsp; "));
    setToolTip(parts.join("<br>"));
}

} // namespace edip
