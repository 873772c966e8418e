#pragma once

#include "studio/files/Examples.h"
#include "studio/window/Workspace.h"

#include <QObject>

class QMenu;

namespace edip {

/// Starting, opening and saving projects, and the lists of recent ones and examples.
class FileActions : public QObject
{
    Q_OBJECT

public:
    explicit FileActions(const Workspace &workspace);

    /// A .kmc file becomes the project, as does a decompiled upload file; any other opens beside
    /// it.
    void open(const QString &path);

    void askAndOpen();
    void openExample(const Example &example);

    /// Asks for a name and a theme, starting from this model.
    void createProject(const Model &model);

    QStringList recentFiles() const;

signals:
    void projectCreated();

private:
    void addMenu(ActionId id, const QString &title, const std::function<void(QMenu &)> &fill);
    void noteRecent();

    Workspace m_workspace;
    QString m_notedFile;
};

} // namespace edip
