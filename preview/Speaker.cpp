#include "preview/Speaker.h"

#ifdef EDIP_HAS_AUDIO
#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>
#endif

namespace edip {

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

#ifdef EDIP_HAS_AUDIO

bool Speaker::isAvailable()
{
    return !QMediaDevices::defaultAudioOutput().isNull();
}

void Speaker::play(const Sound &sound)
{
    stop();
    const std::vector<qint16> samples = samplesOf(sound);
    if (samples.empty())
        return;
    QAudioFormat format;
    format.setSampleRate(SampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    auto *sink = new QAudioSink(format, this);
    auto *buffer = new QBuffer(sink);
    buffer->setData(reinterpret_cast<const char *>(samples.data()),
                    static_cast<int>(samples.size() * sizeof(qint16)));
    buffer->open(QIODevice::ReadOnly);
    sink->start(buffer);
    m_playback = sink;
}

#else

bool Speaker::isAvailable()
{
    return false;
}

void Speaker::play(const Sound & /*sound*/) {}

#endif

} // namespace edip
