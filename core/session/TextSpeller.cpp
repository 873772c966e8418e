#include "session/TextSpeller.h"

#include "device/CommandCodec.h"
#include "language/CommandText.h"

namespace edip {

TextSpeller::TextSpeller(const Model &model, const Symbols &project, int page)
    : m_model(&model)
    , m_codes(project.textMode == TextMode::Unicode ? std::optional(project.codes) : std::nullopt)
    , m_page(page)
{}

QList<MonitorEntry> TextSpeller::spell(QList<MonitorEntry> entries)
{
    for (MonitorEntry &entry : entries) {
        if (!m_codes || entry.direction != Traffic::Direction::ToDisplay
            || entry.kind != MonitorEntry::Kind::Content)
            continue;
        const Decoded decoded = decodeCommand(*m_model, entry.bytes);
        if (decoded.kind != Decoded::Kind::Command)
            continue;
        if (decoded.command.id() == CommandId::SelectPage)
            m_page = decoded.command.number(0);
        else if (decoded.command.spec->hasText())
            entry.text = shortened(commandAsSource(decoded.command, m_codes->onPage(m_page)));
    }
    return entries;
}

} // namespace edip
