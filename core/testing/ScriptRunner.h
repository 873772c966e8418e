#pragma once

#include "host/PanelHost.h"
#include "testing/RoundingTolerance.h"
#include "testing/Script.h"

#include <QImage>
#include <QSet>

namespace edip {

/// What a script needs to know about a project's screens and values.
struct PanelTraits {
    bool hasReports = false; ///< `expect-reply` passes over them.
    SharedTables tables;     ///< Null unless our own runtime is to be the host.
};

/// Carries out script steps on an emulated display.
class ScriptRunner
{
public:
    /// The display must have just started.
    explicit ScriptRunner(Emulator &display, RoundingTolerance tolerance = {},
                          const PanelTraits &panel = {});

    /// Null if there is none.
    PanelHost *host() const { return m_host.get(); }

    const RoundingTolerance &tolerance() const { return m_tolerance; }

    /// Gives the display an input that is no step. `input` is also applied to the displays of the
    /// tolerance.
    void feed(const std::function<void(Emulator &)> &input);
    void advance(Milliseconds duration);

    /// Fails if an expectation is not met or a picture cannot be written.
    Status run(const ScriptStep &step);

    /// What the display has queued for the host since the last call. Call it after each step.
    QByteArray collectReplies();

    /// In place of that, for the replies of a step that stay where they are.
    void noteReplies(const QByteArray &replies);

    /// All that it has collected since the last `expect-reply`.
    QByteArray uncheckedReplies() const { return m_uncheckedReplies.join(); }

    // The two halves of `wait-screen`.
    void awaitScreen(const ScriptStep &step);
    Status expectScreen(const ScriptStep &step);

private:
    void serve();
    void execute(const QByteArray &commands);
    Status runValueStep(const ScriptStep &step);
    Status expectReply(const QByteArray &expected);

    Emulator &m_display;
    RoundingTolerance m_tolerance;
    bool m_hasReports;
    std::unique_ptr<PanelHost> m_host;
    QByteArray m_hostsReplies;         ///< That it has taken since they were last collected.
    QSet<QString> m_failedPictures;    ///< Their differences stay, whatever later steps find.
    QByteArrayList m_uncheckedReplies; ///< One entry for each step that had any.
};

/// Removes the two files that a failed `expect-screen` has left beside this expected picture.
void removeDifferenceFiles(const QString &picture);

QImage screenImage(const Emulator &display);

} // namespace edip
