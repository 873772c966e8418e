#include "preview/simulator/Speaker.h"

#include "preview/simulator/audio/Interface.h"
#include "widgets/Modules.h"

namespace edip {
namespace {

const AudioInterface *audio()
{
    static const auto *const loaded = loadModule<AudioInterface>("edip-audio", "edipAudio");
    return loaded;
}

} // namespace

std::vector<qint16> samplesOf(const Sound &sound)
{
    constexpr int BuzzerHertz = 2400;
    constexpr int StepOfVolume = 500;
    if (sound.kind != Sound::Kind::Buzzer && sound.kind != Sound::Kind::Note)
        return {};
    const qint64 hertz = sound.kind == Sound::Kind::Note ? sound.value : BuzzerHertz;
    std::vector<qint16> samples(std::min(sound.duration, Milliseconds(10000)).count() * SampleRate
                                / 1000);
    for (qint64 i = 0; i < std::ssize(samples); ++i)
        samples[i] = static_cast<qint16>((2 * i * hertz / SampleRate % 2 == 0 ? 1 : -1)
                                         * sound.volume * StepOfVolume);
    return samples;
}

void Speaker::stop()
{
    delete std::exchange(m_playback, nullptr);
}

bool Speaker::isAvailable()
{
    return audio() && audio()->hasOutput();
}

void Speaker::play(const Sound &sound)
{
    stop();
    if (const std::vector<qint16> samples = samplesOf(sound); !samples.empty() && audio())
        m_playback = audio()->play(samples, SampleRate, this);
}

} // namespace edip
