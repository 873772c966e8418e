#pragma once

#include <QObject>

#include <span>

namespace edip {

/// Qt Multimedia brings two dozen libraries, which would slow every start of the window. So it
/// stays in a module that is loaded with the first sound.
struct AudioInterface {
    bool (*hasOutput)();

    /// Deleting the result stops it.
    QObject *(*play)(std::span<const qint16> samples, int sampleRate, QObject *parent);
};

extern "C" Q_DECL_EXPORT const AudioInterface *edipAudio();

} // namespace edip
