#pragma once

#include "session/settings/PortChoice.h"

#include <QWidget>

class QComboBox;
class QSettings;

namespace edip {

/// Where the window burns and sends to: the port that the source names, the built-in display, a
/// listed port, or one whose name is typed in.
class PortChooser : public QWidget
{
    Q_OBJECT

public:
    explicit PortChooser(QWidget *parent = nullptr);

    /// None for the built-in display, which also stands in while the source names no port. Fails
    /// if the source's port is not attached.
    Result<std::optional<ConnectionTarget>> target(const TransferHints &source) const;

    void restore(const QSettings &settings);
    void store(QSettings &settings) const;

signals:
    void changed();

private:
    std::optional<QString> typedPort() const;
    bool isBuiltIn() const;

    QComboBox *m_port;
    QComboBox *m_baud;
};

} // namespace edip
