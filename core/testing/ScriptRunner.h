#pragma once

#include "device/Result.h"
#include "emulator/Emulator.h"
#include "testing/Script.h"

#include <QImage>

namespace edip {

/// Carries out script steps on an emulated display.
class ScriptRunner
{
public:
    explicit ScriptRunner(Emulator &display)
        : m_display(display)
    {}

    /// Fails if an expectation is not met or a picture cannot be written.
    Status run(const ScriptStep &step);

    /// What the display has queued for the host since the last call. Call it after each step.
    QByteArray collectReplies();

    /// All that it has collected since the last `expect-reply`.
    QByteArray uncheckedReplies() const { return m_uncheckedReplies.join(); }

private:
    Status expectReply(const QByteArray &expected);
    Status expectScreen(const QString &path) const;

    Emulator &m_display;
    QByteArrayList m_uncheckedReplies; ///< One entry for each step that had any.
};

QImage screenImage(const Emulator &display);

} // namespace edip
