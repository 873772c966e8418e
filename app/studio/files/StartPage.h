#pragma once

#include "studio/files/Examples.h"

#include <QThreadPool>
#include <QWidget>

class QListWidget;

namespace edip {

/// What the window shows before there is a project: new ones, recent ones and the examples.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    explicit StartPage(const QStringList &recentFiles, QWidget *parent = nullptr);

signals:
    void newProjectChosen(const edip::Model &model);
    void fileChosen(const QString &path);
    void exampleChosen(const edip::Example &example);

private:
    QListWidget *makeExampleList();

    QThreadPool m_pool; ///< Draws the examples. It goes before the lists that it reports to.
};

} // namespace edip
