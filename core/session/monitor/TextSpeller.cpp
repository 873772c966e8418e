#include "session/monitor/TextSpeller.h"

#include "device/CommandCodec.h"
#include "device/ReplyDecoder.h"
#include "language/CommandText.h"

namespace edip {

TextSpeller::TextSpeller(const Model &model, const Symbols &project, int page)
    : m_model(&model)
    , m_codes(project.textMode != TextMode::Vendor ? std::optional(project.codes) : std::nullopt)
    , m_page(page)
{}

QList<MonitorEntry> TextSpeller::spell(QList<MonitorEntry> entries)
{
    for (MonitorEntry &entry : entries) {
        if (!m_codes || entry.kind != MonitorEntry::Kind::Content)
            continue;
        if (entry.direction == Traffic::Direction::ToDisplay)
            spellCommand(entry, m_codes->onPage(m_page));
        else
            spellReply(entry, m_codes->onPage(m_page));
    }
    return entries;
}

void TextSpeller::spellCommand(MonitorEntry &entry, const CharactersByCode &characters)
{
    const Decoded decoded = decodeCommand(*m_model, entry.bytes);
    if (decoded.kind != Decoded::Kind::Command)
        return;
    if (decoded.command.id() == CommandId::SelectPage)
        m_page = decoded.command.number(0);
    else if (decoded.command.spec->hasText())
        entry.text = shortened(commandAsSource(decoded.command, characters));
}

void TextSpeller::spellReply(MonitorEntry &entry, const CharactersByCode &characters) const
{
    const DecodedReply reply = decodeReply(*m_model, entry.bytes);
    if (reply.kind == DecodedReply::Kind::Standard) {
        entry.text = describe(
            reply, [&characters](const QByteArray &text) { return bytesAsText(text, characters); });
    }
}

} // namespace edip
