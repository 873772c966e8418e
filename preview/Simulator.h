#pragma once

#include "emulator/PixelOrigins.h"
#include "formats/UploadFile.h"
#include "preview/TouchHistory.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

namespace edip {

/// The built-in display: an emulator that runs in real time.
class Simulator : public QObject, private EmulatorObserver
{
    Q_OBJECT

public:
    explicit Simulator(QObject *parent = nullptr);

    /// Starts with this project, on the first screen.
    void load(const Upload &project);

    /// Like load(), but then repeats the user's touches. Does nothing if the project is the same.
    void update(const Upload &project);

    void restart();
    void touch(const TouchEvent &event);

    /// Runs commands as if a host had sent them.
    void execute(const QByteArray &commands);

    /// With a protocol, replies wait for a host on the line instead of going to replied().
    void attachHost(std::optional<Protocol> protocol);
    void receive(const QByteArray &bytes);

    const Emulator &display() const { return m_display; }
    const PixelOrigins &origins() const { return m_origins; }

signals:
    /// The picture may have changed.
    void advanced();
    void changed(const QRect &area);
    void restarted();
    void replied(const QByteArray &bytes);
    void transmitted(const QByteArray &bytes);

    /// Once for each fault since the last start.
    void faulted(const QString &message);

    /// Says why a touch has sent nothing.
    void explained(const QString &message);

private:
    void faultOccurred(const QString &message) override;
    void started(StartCause cause) override;
    void drew(const Drawing &drawing) override;
    void touchWentTo(const ObjectKey &macro) override;

    void boot(const FlashMemory &memory);
    void catchUp();
    void transmit();
    void publish();

    Upload m_project; ///< A host may since have burnt something else.
    std::optional<Protocol> m_hostProtocol;
    Emulator m_display;
    TouchHistory m_history;
    bool m_isReplaying = false;
    PixelOrigins m_origins;
    QList<QRect> m_changedAreas;
    QSet<QString> m_faults;
    QElapsedTimer m_clock;
    QTimer m_ticker;
};

} // namespace edip
