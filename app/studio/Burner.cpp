#include "studio/Burner.h"

#include "common/EmulatorTransport.h"

namespace edip {

void Burner::start(const BurnRequest &request)
{
    if (std::exchange(m_isBusy, true))
        return;
    m_isCancelled = false;
    emit started();
    m_pool.start([this, request] {
        const Status status = request.port ? burnToPort(request) : burnToBuiltInDisplay(request);
        const QString target = request.port ? request.port->name : tr("Built-in display");
        const QString outcome =
            status ? tr("burnt and verified, %1").arg(describeMemoryUse(request.upload))
                   : status.message();
        QMetaObject::invokeMethod(this, [this, status, message = target + ": " + outcome] {
            m_isBusy = false;
            emit finished(static_cast<bool>(status), message);
        });
    });
}

Status Burner::burnToPort(const BurnRequest &request)
{
    const auto line = openSerialPort(*request.port);
    return line ? burnOver(**line, request) : line.failure();
}

/// Takes the same road as to a real display: the upload file, in packets.
Status Burner::burnToBuiltInDisplay(const BurnRequest &request)
{
    Emulator display(*request.upload.model);
    display.start();
    EmulatorTransport line(display);

    // Its memory can be compared directly, which works even if the project never stops looping.
    if (Status sent = burnOver(line, {request.upload, {}, {.verifies = false}}); !sent)
        return sent;
    if (display.memory() != request.upload.memory)
        return Failure{tr("the memory differs from the project")};
    QMetaObject::invokeMethod(this, [this, model = &display.model(), memory = display.memory()] {
        emit builtInDisplayBurnt(*model, memory);
    });
    return Done{};
}

Status Burner::burnOver(Transport &line, const BurnRequest &request)
{
    ProtocolClient client(line, [this] { return m_isCancelled.load(); });
    return burn(client, encodeUpload(request.upload), request.options,
                [this](const BurnProgress &progress) {
                    QMetaObject::invokeMethod(this,
                                              [this, progress] { emit progressed(progress); });
                });
}

} // namespace edip
