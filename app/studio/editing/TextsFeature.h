#pragma once

#include "studio/window/Workspace.h"
#include "texts/editing/TextEditing.h"

namespace edip {

class TextsPanel;

/// The dock with the table of texts, and the actions that add a language and exchange the texts.
class TextsFeature : public QObject
{
    Q_OBJECT

public:
    explicit TextsFeature(const Workspace &workspace);

private:
    enum class Outcome { Made, Cancelled };

    TextsPanel *makePanel();
    void refresh();
    void change(const std::vector<CellChange> &changes);
    void askForLanguage();
    void exportFile();
    void importFile();
    void importEach(const QStringList &paths);
    void importFrom(const QString &path);

    /// Once the build is current. If it has errors, the user is told instead.
    void withGoodBuild(const std::function<void()> &perform) const;

    std::optional<OutputFile> spareFile() const;

    /// Makes the edits as one step, unless they would break the build. It asks first if they would
    /// re-code the fonts.
    Result<Outcome> carryOut(const Result<TableChange> &texts);

    Workspace m_workspace;
    LazyPanel<TextsPanel> m_panel;
    bool m_isInSight = false;
    std::weak_ptr<const Design> m_shownDesign;
};

} // namespace edip
