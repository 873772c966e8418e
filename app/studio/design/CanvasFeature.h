#pragma once

#include "edit/Plan.h"
#include "editor/source/LinkedUndo.h"
#include "preview/canvas/Sheet.h"
#include "studio/window/Workspace.h"

namespace edip {

class CanvasPanel;

/// Ties the canvas to the editor: gestures become edits, builds become scenes, and the selection
/// and the cursor follow each other. It does nothing while the canvas is out of sight.
class CanvasFeature : public QObject
{
    Q_OBJECT

public:
    explicit CanvasFeature(const Workspace &workspace);

    const LazyPanel<CanvasPanel> &panel() const { return m_panel; }

    /// Brings the canvas up with this macro.
    void show(const ObjectKey &macro, int page);

    /// In the middle of the screen on show.
    void placePicture(const QString &path);

private:
    /// What an explanation is about. It is shown for as long as this stays the same.
    struct Situation {
        std::optional<ObjectKey> macro;
        int page = 0;
        bool hasErrors = false;
        QHash<QString, QString> sourceTexts;

        bool operator==(const Situation &) const = default;
    };

    /// What the canvas showed around a gesture.
    struct ShownMacros {
        std::optional<ObjectKey> before;
        std::optional<ObjectKey> after;
    };

    CanvasPanel *makePanel();
    void perform(const Gesture &gesture);
    void apply(const Result<Change> &change);
    void showSketch(const TextEdits &edits);
    void showView(const SceneView &view);
    Status carryOut(const Plan &plan);
    void finishChange();
    void returnTo(UndoStep step, std::optional<ObjectKey> ShownMacros::*side);
    void openDialog(void (*open)(Sheet &, QWidget *));
    void addScreen(bool isCopy);
    void refresh();
    Situation situation() const;
    void explain(const QString &text);
    void showMessage();
    void followCursor();
    void showMacro(const ObjectKey &macro);
    void goToLine(const SourceLocation &place);
    void goToSelectionOnceBuilt();

    Workspace m_workspace;
    Sheet m_sheet;
    LazyPanel<CanvasPanel> m_panel;
    bool m_isInSight = false;
    std::optional<ObjectKey> m_macro;
    int m_page = 0;
    SceneView m_view;
    std::optional<Plan> m_applied; ///< Until its build arrives.
    std::map<UndoStep, ShownMacros> m_gestures;
    std::pair<QString, int> m_cursorLine; ///< That the canvas has followed, or has gone to itself.
    QString m_explanation;                ///< Why an object is locked, or a gesture was refused.
    Situation m_explained;
};

} // namespace edip
