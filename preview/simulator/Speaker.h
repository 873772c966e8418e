#pragma once

#include "emulator/io/Sound.h"

#include <QObject>

namespace edip {

constexpr int SampleRate = 22050;

/// A square wave for the buzzer or a note, of ten seconds at most. Empty for other sounds: we do
/// not have the display's jingles.
std::vector<qint16> samplesOf(const Sound &sound);

/// Plays the display's sounds, through the module in `audio/`.
class Speaker : public QObject
{
public:
    using QObject::QObject;

    /// Looks for an output device, which takes a moment the first time.
    static bool isAvailable();

    /// Takes the place of what is playing.
    void play(const Sound &sound);
    void stop();

private:
    QObject *m_playback = nullptr;
};

} // namespace edip
