#pragma once

#include "cli/Console.h"
#include "emulator/EmulatorObserver.h"

#include <QSet>

namespace edip::cli {

/// Prints the display's faults as warnings, each once: an endless macro would repeat them for ever.
class FaultPrinter : public EmulatorObserver
{
public:
    void setPlace(const SourceLocation &place)
    {
        m_place = place;
        m_printed.clear();
    }

    void faultOccurred(const QString &message) override
    {
        if (!m_printed.contains(message))
            report({Severity::Warning, m_place, message});
        m_printed.insert(message);
    }

    void started(StartCause /*cause*/) override { m_printed.clear(); }

private:
    SourceLocation m_place;
    QSet<QString> m_printed;
};

} // namespace edip::cli
