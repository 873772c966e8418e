#include "editor/assist/ReferenceWindow.h"

#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QLineEdit>
#include <QSplitter>
#include <QTextBrowser>
#include <QTreeWidget>

namespace edip {
namespace {

QString pageOf(const ReferenceEntry &entry)
{
    QString page = QString("<p>%1</p><h3><code>%2</code></h3><p>%3</p><table cellpadding=4>")
                       .arg(entry.group.toHtmlEscaped(), entry.signature.toHtmlEscaped(),
                            entry.summary.toHtmlEscaped());
    for (const ReferenceEntry::Argument &argument : entry.arguments) {
        const QString reset =
            argument.defaultValue
                ? ReferenceWindow::tr("%1 after a reset").arg(*argument.defaultValue)
                : QString();
        page += QString("<tr><td><b>%1</b><td>%2<td><nobr>%3</nobr><td>%4")
                    .arg(argument.name.toHtmlEscaped(), argument.help.toHtmlEscaped(),
                         argument.range, reset);
    }
    return page + "</table>";
}

} // namespace

ReferenceWindow::ReferenceWindow(QWidget *parent)
    : QDialog(parent)
    , m_search(named(new QLineEdit, "referenceSearch", tr("Search commands and keywords")))
    , m_list(new QTreeWidget)
    , m_page(new QTextBrowser)
{
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->setClearButtonEnabled(true);
    m_list->setAccessibleName(tr("Commands and keywords"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_page->setAccessibleName(tr("Description"));
    auto *splitter = new QSplitter;
    splitter->addWidget(m_list);
    splitter->addWidget(m_page);
    splitter->setSizes({1000, 1000});
    columnOf({m_search, {splitter, 1}}, this);
    resize(940, 540);
    connect(m_search, &QLineEdit::textChanged, this, &ReferenceWindow::filter);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &ReferenceWindow::showCurrent);
}

void ReferenceWindow::showEntry(const Model &model, const QString &name)
{
    setWindowTitle(tr("Reference for the %1").arg(model.name));
    m_search->clear();
    m_list->clear();
    m_entries = referenceFor(model);
    for (const ReferenceEntry &entry : m_entries)
        new QTreeWidgetItem(m_list, {entry.name, entry.summary});
    m_list->resizeColumnToContents(0);
    show();
    raise();
    activateWindow();
    m_list->setCurrentItem(
        m_list->findItems(name, Qt::MatchExactly).value(0, m_list->topLevelItem(0)));
    m_list->scrollToItem(m_list->currentItem(), QAbstractItemView::PositionAtCenter);
    m_search->setFocus();
}

void ReferenceWindow::filter()
{
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    QTreeWidgetItem *first = nullptr;
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        const bool fits = std::ranges::all_of(
            words, [&](const QString &word) { return m_entries[row].mentions(word); });
        m_list->topLevelItem(row)->setHidden(!fits);
        if (fits && !first)
            first = m_list->topLevelItem(row);
    }
    m_list->setCurrentItem(first);
}

void ReferenceWindow::showCurrent()
{
    const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
    m_page->setHtml(row < 0 ? QString() : pageOf(m_entries[row]));
}

} // namespace edip
