#include "compiler/image/ImageBuilder.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"

#include <QFileInfo>

namespace edip {
namespace {

/// Far more than any display holds; it only keeps a runaway source from filling the memory.
constexpr qsizetype MaxTotalBytes = 64 * 1024 * 1024;

void writeChosenCodes(QByteArray &macro, ObjectSource &object)
{
    if (!object.digest.hasMore)
        return;
    const auto isChosen = [](CodedCharacter each) { return each.origin == CodeOrigin::Chosen; };
    qsizetype growth = 0; // Shaping changes the length of a text.
    for (qsizetype i = 0; i < object.commands.size(); ++i) {
        if (growth != 0)
            object.commands[i].offset += growth;
        const CommandSource &source = object.commands.at(i);
        if (isStatement(source.command.id()) || std::ranges::none_of(source.text, isChosen))
            continue;
        const qsizetype end = i + 1 < object.commands.size()
                                  ? object.commands.at(i + 1).offset + growth
                                  : macro.size();
        const QByteArray bytes = encodeCommand(source.command);
        macro.replace(source.offset, end - source.offset, bytes);
        growth += bytes.size() - (end - source.offset);
    }
}

} // namespace

void ImageBuilder::addObject(FlashObject object, TextRange range)
{
    if (const auto earlier = m_newestEntry.find(object.key); earlier != m_newestEntry.end()) {
        const SourceLocation &place = m_entries[earlier->second].source.definition;
        m_reporter.warn(Warning::Redefinition, range,
                        Tr::tr("%1 is defined again, which replaces the one in line %2 of %3")
                            .arg(describe(object.key), QString::number(place.line),
                                 QFileInfo(place.file).fileName()));
    }
    countBytes(object.data.size(), range);
    m_newestEntry[object.key] = m_entries.size();
    m_entries.push_back({std::move(object),
                         {m_reporter.locate(range), {}, m_reporter.position()},
                         m_exportSettings});
}

void ImageBuilder::addString(const ObjectKey &key, const CodedText &text, TextRange range)
{
    addObject({key, codesOf(text) + '\0'}, range);
    m_entries.back().source.text = text;
}

void ImageBuilder::startMacro(const std::optional<ObjectKey> &key, TextRange range)
{
    m_hasSeenMacro = true;
    m_openMacro.reset();
    if (key) {
        m_openMacro = m_entries.size();
        addObject({*key, {}}, range);
    }
}

void ImageBuilder::endMacro()
{
    m_hasSeenMacro = false;
    m_openMacro.reset();
}

std::optional<CommandRef> ImageBuilder::nextCommand() const
{
    if (!m_openMacro)
        return std::nullopt;
    const Entry &macro = m_entries[*m_openMacro];
    return CommandRef{macro.object.key, int(macro.source.commands.size())};
}

void ImageBuilder::openPlacing(const ObjectKey &key, const SourceLocation &heading, Placing placing)
{
    m_hasSeenMacro = true;
    m_interrupted.push_back(std::exchange(m_openMacro, m_entries.size()));
    m_newestEntry[key] = m_entries.size();
    m_entries.push_back(
        {{key, {}},
         {.definition = heading, .readAt = m_reporter.position(), .placing = std::move(placing)}});
}

void ImageBuilder::closePlacing()
{
    m_entries[m_openMacro.value()].source.placing.value().end = m_reporter.position();
    m_openMacro = m_interrupted.back();
    m_interrupted.pop_back();
}

void ImageBuilder::addCommand(AssembledCommand assembled, const Statement &statement)
{
    const TextRange range = statement.range;
    if (!std::exchange(m_hasSeenMacro, true)) {
        m_reporter.error(range, Tr::tr("this command is outside any macro; expected a line such as "
                                       "'Macro: 1' or 'PowerOnMacro:' before it"));
    }
    if (!m_openMacro)
        return;
    Entry &macro = m_entries[*m_openMacro];
    const bool isEncodedLater = isStatement(assembled.command.id()) || macro.source.placing;
    const QByteArray bytes = isEncodedLater ? QByteArray() : encodeCommand(assembled.command);
    countBytes(isEncodedLater ? assembled.command.data.size() : bytes.size(), range);
    CommandSource source{
        macro.object.data.size(), m_reporter.locate(range),  std::move(assembled.command), {},
        m_reporter.position(),    std::move(assembled.text), statement.annotation.mark};
    source.arguments.reserve(statement.arguments.size());
    for (const Expression &argument : statement.arguments)
        source.arguments.push_back(argument.range);
    // An argument that was left out would stand at the end.
    if (std::ssize(source.arguments) < source.command.numbers.size()
        && isStatement(source.command.id()))
        source.arguments.resize(source.command.numbers.size(), {range.end, range.end});
    macro.source.digest.add(source);
    macro.source.commands.push_back(std::move(source));
    macro.object.data += bytes;
}

std::optional<MacroEnd> ImageBuilder::endOfOpenMacro() const
{
    if (!m_openMacro)
        return std::nullopt;
    const Entry &macro = m_entries[*m_openMacro];
    return MacroEnd{macro.source.commands.size(), macro.object.data.size()};
}

MacroPart ImageBuilder::partFrom(MacroEnd start) const
{
    const Entry &macro = m_entries[m_openMacro.value()];
    MacroPart part{macro.source.commands.mid(start.commandCount),
                   macro.object.data.mid(start.offset)};
    for (const CommandSource &source : std::as_const(part.commands))
        part.digest.add(source);
    return part;
}

bool ImageBuilder::addPart(const MacroPart &part)
{
    if (m_totalBytes + part.bytes.size() > MaxTotalBytes)
        return false;
    Entry &macro = m_entries[m_openMacro.value()];
    QList<CommandSource> &commands = macro.source.commands;
    if (commands.isEmpty())
        commands = part.commands;
    else
        commands += part.commands;
    macro.source.digest.add(part.digest);
    macro.object.data += part.bytes;
    m_totalBytes += part.bytes.size();
    return true;
}

void ImageBuilder::countBytes(qsizetype count, TextRange range)
{
    m_totalBytes += count;
    if (m_totalBytes > MaxTotalBytes)
        m_reporter.abort(range,
                         Tr::tr("the project has grown past %1 MB").arg(MaxTotalBytes >> 20));
}

SourceMap ImageBuilder::takeSourceMap()
{
    SourceMap sourceMap;
    for (const auto &[key, index] : m_newestEntry)
        sourceMap[key] = std::move(m_entries[index].source);
    return sourceMap;
}

FlashImage ImageBuilder::finish(SourceMap &sourceMap,
                                const std::map<ObjectKey, SharedAsset> &assets)
{
    FlashImage image;
    image.setTitle(m_title);
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        FlashObject &object = m_entries[i].object;
        const ObjectKey key = object.key;
        if (m_newestEntry[key] != i || object.data.isEmpty())
            continue;
        if (key.kind == ObjectKind::String)
            object.data = codesOf(sourceMap.at(key).drawnText()) + '\0';
        else if (isMacro(key.kind))
            writeChosenCodes(object.data, sourceMap.at(key));
        image.add(std::move(object));
        for (auto font = assets.find(key);
             key.kind == ObjectKind::Font && font != assets.end() && font->first.kind == key.kind
             && font->first.number == key.number;
             ++font) {
            const bool isCopy = key.page == 0 && !m_newestEntry.contains(font->first);
            if (font->second && (font->first == key || isCopy))
                image.add({font->first, font->second->stored});
        }
    }
    return image;
}

std::vector<OutputFile> ImageBuilder::exportedMacros(const FlashImage &image,
                                                     const QString &projectFolder) const
{
    std::vector<OutputFile> files;
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        const ObjectKey &key = m_entries[i].object.key;
        const QByteArray *bytes = isMacro(key.kind) ? image.find(key) : nullptr;
        if (bytes && m_newestEntry.at(key) == i)
            exportMacro({key, *bytes}, m_entries[i].exportSettings, projectFolder, files);
    }
    return files;
}

} // namespace edip
