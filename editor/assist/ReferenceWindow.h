#pragma once

#include "language/Reference.h"

#include <QDialog>

class QLineEdit;
class QTextBrowser;
class QTreeWidget;

namespace edip {

/// The searchable list of a model's commands and keywords.
class ReferenceWindow : public QDialog
{
    Q_OBJECT

public:
    explicit ReferenceWindow(QWidget *parent);

    /// `name` is as in a LineHelp, or empty.
    void showEntry(const Model &model, const QString &name);

private:
    void filter();
    void showCurrent();

    std::vector<ReferenceEntry> m_entries;
    QLineEdit *m_search;
    QTreeWidget *m_list;
    QTextBrowser *m_page;
};

} // namespace edip
