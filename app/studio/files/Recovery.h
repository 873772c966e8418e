#pragma once

#include "editor/source/EditorTabs.h"
#include "studio/window/Workspace.h"

#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

#include <optional>

namespace edip {

/// Keeps unsaved text in the user's data folder for as long as the window is open, so that what is
/// still there at the next start was lost in a crash.
class Recovery : public QObject
{
    Q_OBJECT

public:
    explicit Recovery(const Workspace &workspace);
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// Asks about each crash's work in turn, until the user takes one. Returns whether they did.
    bool offer();

private:
    void store();

    Workspace m_workspace;
    QString m_path;
    std::optional<QLockFile> m_lock; ///< Tells other windows that this one is alive.
    QTimer m_delay;
    QThreadPool m_writer;
};

// What a window has open, with the text that is not saved, as JSON; see docs/formats.md.

QByteArray encodeRecovery(const std::vector<OpenFile> &files);

/// None for a damaged file, or one from a later release.
std::optional<std::vector<OpenFile>> decodeRecovery(const QByteArray &bytes);

} // namespace edip
