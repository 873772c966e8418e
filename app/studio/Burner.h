#pragma once

#include "formats/UploadFile.h"
#include "link/Burn.h"
#include "link/SerialTransport.h"

#include <QThreadPool>

#include <atomic>

namespace edip {

struct BurnRequest {
    Upload upload;
    std::optional<PortSettings> port; ///< None for the built-in display.
    BurnOptions options;
};

/// Burns in a thread of its own, one project at a time.
class Burner : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    ~Burner() override { cancel(); }

    bool isBusy() const { return m_isBusy; }
    void start(const BurnRequest &request);
    void cancel() { m_isCancelled = true; }

signals:
    void started();
    void progressed(const edip::BurnProgress &progress);

    /// What arrived in the built-in display; comes just before finished().
    void builtInDisplayBurnt(const edip::Model &model, const edip::FlashMemory &memory);

    void finished(bool hasSucceeded, const QString &message);

private:
    Status burnToPort(const BurnRequest &request);
    Status burnToBuiltInDisplay(const BurnRequest &request);
    Status burnOver(Transport &line, const BurnRequest &request);

    bool m_isBusy = false;
    std::atomic<bool> m_isCancelled = false;
    QThreadPool m_pool; ///< Last, so that it waits for the burn before the rest goes.
};

} // namespace edip
