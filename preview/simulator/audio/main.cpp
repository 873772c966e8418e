#include "preview/simulator/audio/Interface.h"

#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>

namespace edip {
namespace {

bool hasOutput()
{
    return !QMediaDevices::defaultAudioOutput().isNull();
}

QObject *play(std::span<const qint16> samples, int sampleRate, QObject *parent)
{
    QAudioFormat format;
    format.setSampleRate(sampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    auto *sink = new QAudioSink(format, parent);
    auto *buffer = new QBuffer(sink);
    buffer->setData(reinterpret_cast<const char *>(samples.data()),
                    static_cast<int>(samples.size_bytes()));
    buffer->open(QIODevice::ReadOnly);
    sink->start(buffer);
    return sink;
}

} // namespace

const AudioInterface *edipAudio()
{
    static constexpr AudioInterface functions{hasOutput, play};
    return &functions;
}

} // namespace edip
