#include "emulator/io/Sound.h"

#include <array>
#include <cmath>

namespace edip {
namespace {

constexpr std::size_t LongestQueue = 90;

// The datasheet gives no lengths.
constexpr Milliseconds JingleLength{250};
constexpr Milliseconds WholeNote{1000};

} // namespace

Sound jingle(int number, int volume)
{
    return {Sound::Kind::Jingle, number, volume, JingleLength};
}

std::vector<Sound> parseTune(QByteArrayView notes, int volume)
{
    constexpr QByteArrayView Names = "CDEFGAHcdefgah";
    constexpr std::array<int, 7> SemitonesFromA = {-9, -7, -5, -4, -2, 0, 2};
    std::vector<Sound> tune;
    Milliseconds length = WholeNote / 4;
    for (const char letter : notes) {
        if (letter >= '1' && letter <= '8') {
            length = WholeNote / (letter - '0');
        } else if (letter == 'P') {
            tune.push_back({Sound::Kind::Rest, 0, volume, length});
        } else if (const qsizetype index = Names.indexOf(letter); index >= 0) {
            const double hertz =
                440 * std::exp2(SemitonesFromA[index % 7] / 12.0) * (index < 7 ? 1 : 2);
            tune.push_back(
                {Sound::Kind::Note, static_cast<int>(std::lround(hertz)), volume, length});
        }
    }
    return tune;
}

void SoundQueue::play(std::vector<Sound> sounds, Milliseconds now)
{
    m_sounds = std::move(sounds);
    m_sounds.resize(std::min(m_sounds.size(), LongestQueue));
    m_next = 0;
    m_round = 0;
    m_due = m_sounds.empty() ? std::nullopt : std::optional(now);
}

bool SoundQueue::admit(const Sound &touchSound, Milliseconds now)
{
    if (!m_due)
        return true;
    if (options.touchMode == TouchSoundMode::Interrupts)
        m_due = std::max(*m_due, now + touchSound.duration);
    else if (options.touchMode == TouchSoundMode::Stops)
        m_due.reset();
    return options.touchMode != TouchSoundMode::LeftOut;
}

Sound SoundQueue::takeNext(Milliseconds now)
{
    const Sound sound = m_sounds.at(m_next);
    m_next = (m_next + 1) % m_sounds.size();
    m_due = now + sound.duration + options.pause;
    if (m_next == 0 && options.repeats != 0 && ++m_round >= options.repeats)
        m_due.reset();
    return sound;
}

} // namespace edip
