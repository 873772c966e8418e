#pragma once

#include "compiler/evaluation/Symbols.h"
#include "device/Model.h"
#include "session/monitor/MonitorEntry.h"

namespace edip {

/// Rewrites the texts in a monitor's entries with the characters of a project that has
/// `Unicode: 1`. It follows the host's choice of page.
class TextSpeller
{
public:
    TextSpeller(const Model &model, const Symbols &project, int page = 0);

    QList<MonitorEntry> spell(QList<MonitorEntry> entries);
    int page() const { return m_page; }

private:
    void spellCommand(MonitorEntry &entry, const CharactersByCode &characters);
    void spellReply(MonitorEntry &entry, const CharactersByCode &characters) const;

    const Model *m_model;
    std::optional<CharacterCodes> m_codes;
    int m_page;
};

} // namespace edip
