#pragma once

#include "device/CommandId.h"
#include "formats/pictures/ImageSet.h"
#include "formats/pictures/Raster.h"
#include "link/protocol/Discovery.h"

#include <QByteArrayList>

namespace edip {

/// How far a series of steps has come.
using StepListener = std::function<void(int done, int total)>;

/// A font, a pattern or a border, as far as its pixels tell.
struct ReadObject {
    std::optional<ImageSet> images; ///< None if there is no such object, or it cannot be read.
    QString remark;                 ///< What the pixels could not tell.
};

/// A display that is borrowed to draw on and to read back. Its memory is not written.
class Sketchpad
{
public:
    Sketchpad(ProtocolClient &client, const DisplayIdentity &display)
        : m_client(client)
        , m_model(*display.model)
        , m_firmware(display.version())
    {}

    const Model &model() const { return m_model; }
    FirmwareVersion firmware() const { return m_firmware; }

    /// Empty if the model or its firmware has no such command.
    QByteArray command(CommandId id, std::initializer_list<int> numbers = {},
                       const QByteArray &data = {}) const;

    /// Halts the project, and gives an empty screen with the settings of a reset. The outputs and
    /// the backlight stay as they are.
    Status wipe();

    /// Sends the commands, and reads the area afterwards.
    Result<Raster> draw(const QByteArrayList &commands, const QRect &area);

    /// Sends the commands, and returns the replies to them.
    Result<QByteArray> ask(const QByteArrayList &commands);

    /// Restarts the display, so that its project runs again, unless `work` has failed on the line.
    /// Returns the first failure.
    Status handBack(const Status &work);

private:
    Status send(const QByteArrayList &commands, QByteArray &replies);

    ProtocolClient &m_client;
    const Model &m_model;
    FirmwareVersion m_firmware;
};

} // namespace edip
