#pragma once

#include "insight/Lookup.h"
#include "studio/window/Workspace.h"

#include <QObject>

class QComboBox;

namespace edip {

class FindBar;
class PlaceList;
class ProblemList;

/// Moving about the project: problems, definitions, uses, the outline; and renaming.
class CodeNavigation : public QObject
{
    Q_OBJECT

public:
    CodeNavigation(const Workspace &workspace, const FindBar &findBar);

signals:
    /// For a file that only the assets panel can show.
    void assetRequested(const edip::ObjectKey &object);

private:
    void addRemedies(const ProblemList &problems);
    void addOutline();
    void fillOutline();
    void followCursorInOutline();
    void goToDefinition();
    void openFile(const QString &path);
    void jumpTo(const SourceLocation &location);
    void goBack();
    void findUses();
    void rename();
    void list(const QString &title, const std::vector<SourceLocation> &places);

    Workspace m_workspace;
    LazyPanel<PlaceList> m_places;
    QComboBox *m_outline;
    std::vector<ObjectKey> m_outlineKeys;
    QStringList m_outlineTitles;
    std::vector<SourcePosition> m_trail;
};

} // namespace edip
