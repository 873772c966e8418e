#pragma once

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

    /// Starts with this memory, on the first screen.
    void load(const Model &model, const FlashMemory &memory);

    /// Like load(), but then repeats the user's touches. Does nothing if the memory is the same.
    void update(const Model &model, const FlashMemory &memory);

    void restart();
    void touch(const TouchEvent &event);

    const Emulator &display() const { return m_display; }

signals:
    /// The picture may have changed.
    void advanced();

    void restarted();
    void replied(const QByteArray &bytes);

    /// Once for each fault since the last start.
    void faulted(const QString &message);

private:
    void faultOccurred(const QString &message) override;
    void boot(const Model &model, const FlashMemory &memory);
    void catchUp();
    void publish();

    Emulator m_display;
    TouchHistory m_history;
    QSet<QString> m_faults;
    QElapsedTimer m_clock;
    QTimer m_ticker;
};

} // namespace edip
