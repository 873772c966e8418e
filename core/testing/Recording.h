#pragma once

#include "emulator/Stimulus.h"
#include "formats/Files.h"
#include "formats/flash/UploadFile.h"
#include "testing/RecordedTest.h"

namespace edip {

/// Collects what a user does to a display from power-on, and turns it into a test.
class Recording
{
public:
    Recording(const Pins &pins, std::optional<int> pinnedPage);

    void pass(Milliseconds duration);
    void add(const Stimulus &stimulus);

    void set(const ValueDefinition &value, const ValueContent &content);
    void addSample(const ValueDefinition &value) { addStep("sample " + value.name); }
    void setRows(const ValueDefinition &value, int count);

    /// A command that a host has sent, and a comment on it. The test then waits for its screens,
    /// so that it can also run against that host.
    void addFromHost(const QByteArray &command, const QString &comment);

    /// The script and its pictures, which go into a folder of the script's name. What it expects
    /// comes from playing it to a fresh display, so it passes.
    std::vector<OutputFile> files(const QString &scriptPath, const TestSubject &project) const;

private:
    void addStep(const QString &text);

    QStringList m_setUp;
    QStringList m_steps;
    Milliseconds m_pause{0};
    QString m_lastValue; ///< The name in the last step, if that is a `set`.
    bool m_hasHost = false;
};

} // namespace edip
