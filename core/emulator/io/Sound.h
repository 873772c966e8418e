#pragma once

#include "device/Packet.h"

#include <vector>

namespace edip {

/// Something for a front end to show or play.
struct Sound {
    enum class Kind { Buzzer, Note, Jingle, Vibration, Rest };

    Kind kind = Kind::Buzzer;
    int value = 0; ///< A note's frequency in Hz, a jingle's number, a vibration's strength.
    int volume = 7;

    /// Of the buzzer: zero when it is switched off, and the maximum when on for good.
    Milliseconds duration{0};
};

/// What a touch sound does while the queue plays. The values are those of `#YV`.
enum class TouchSoundMode { LeftOut, Interrupts, Stops };

struct SoundOptions {
    int volume = 7;
    Milliseconds pause{0};
    int repeats = 1; ///< 0 for ever.
    TouchSoundMode touchMode = TouchSoundMode::Interrupts;
};

Sound jingle(int number, int volume);

/// From the text of `#YT`. Characters that mean nothing are passed over.
std::vector<Sound> parseTune(QByteArrayView notes, int volume);

/// The eDIPTFT70's queue of jingles or notes.
class SoundQueue
{
public:
    SoundOptions options;

    /// Takes the place of what is playing; an empty list stops it.
    void play(std::vector<Sound> sounds, Milliseconds now);

    /// Returns whether the touch sound is to be heard.
    bool admit(const Sound &touchSound, Milliseconds now);

    std::optional<Milliseconds> nextDue() const { return m_due; }

    /// The sound that is due.
    Sound takeNext(Milliseconds now);

private:
    std::vector<Sound> m_sounds;
    std::size_t m_next = 0;
    int m_round = 0;
    std::optional<Milliseconds> m_due;
};

} // namespace edip
