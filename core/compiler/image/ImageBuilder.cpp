#include "compiler/image/ImageBuilder.h"

#include "device/CommandCodec.h"
#include "device/Tr.h"

#include <QFileInfo>

namespace edip {
namespace {

/// Far more than any display holds; it only keeps a runaway source from filling the memory.
constexpr qsizetype MaxTotalBytes = 64 * 1024 * 1024;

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
                         {m_reporter.locate(range), {}, m_reporter.noteCount()},
                         m_exportSettings});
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

void ImageBuilder::addCommand(const Command &command, const Statement &statement)
{
    const TextRange range = statement.range;
    if (!std::exchange(m_hasSeenMacro, true)) {
        m_reporter.error(range, Tr::tr("this command is outside any macro; expected a line such as "
                                       "'Macro: 1' or 'PowerOnMacro:' before it"));
    }
    if (!m_openMacro)
        return;
    Entry &macro = m_entries[*m_openMacro];
    const QByteArray bytes = encodeCommand(command);
    CommandSource source{
        macro.object.data.size(), m_reporter.locate(range), command, {}, m_reporter.noteCount()};
    source.arguments.reserve(statement.arguments.size());
    for (const Expression &argument : statement.arguments)
        source.arguments.push_back(argument.range);
    macro.source.commands.push_back(std::move(source));
    macro.object.data += bytes;
    countBytes(bytes.size(), range);
}

void ImageBuilder::countBytes(qsizetype count, TextRange range)
{
    m_totalBytes += count;
    if (m_totalBytes > MaxTotalBytes)
        m_reporter.abort(range,
                         Tr::tr("the project has grown past %1 MB").arg(MaxTotalBytes >> 20));
}

BuiltImage ImageBuilder::finish(const QString &projectFolder)
{
    BuiltImage result;
    result.image.setTitle(m_title);
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        Entry &entry = m_entries[i];
        if (m_newestEntry[entry.object.key] != i)
            continue;
        result.sourceMap[entry.object.key] = std::move(entry.source);
        if (entry.object.data.isEmpty())
            continue;
        if (isMacro(entry.object.key.kind))
            exportMacro(entry.object, entry.exportSettings, projectFolder, result.exports);
        result.image.add(std::move(entry.object));
    }
    return result;
}

} // namespace edip
