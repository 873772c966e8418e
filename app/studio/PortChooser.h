#pragma once

#include "link/SerialTransport.h"

#include <QWidget>

class QComboBox;
class QSettings;

namespace edip {

/// Where F5 burns to: the built-in display, a listed port, or one whose name is typed in.
class PortChooser : public QWidget
{
    Q_OBJECT

public:
    explicit PortChooser(QWidget *parent = nullptr);

    /// None for the built-in display.
    std::optional<PortSettings> port() const;

    void restore(const QSettings &settings);
    void store(QSettings &settings) const;

private:
    QComboBox *m_port;
    QComboBox *m_baud;
};

} // namespace edip
