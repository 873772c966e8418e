#pragma once

#include "compiler/assets/Asset.h"
#include "compiler/evaluation/CommandAssembler.h"
#include "compiler/image/MacroExport.h"
#include "compiler/report/Reporter.h"
#include "compiler/report/SourceMap.h"
#include "language/Syntax.h"

namespace edip {

/// Some commands of a macro in a row.
struct MacroPart {
    QList<CommandSource> commands;
    QByteArray bytes;
    TextDigest digest;
};

struct MacroEnd {
    qsizetype commandCount = 0;
    qsizetype offset = 0;
};

/// Collects the objects in source order, and the commands of the macro that is open.
class ImageBuilder
{
public:
    explicit ImageBuilder(Reporter &reporter)
        : m_reporter(reporter)
    {}

    void setTitle(const QByteArray &title) { m_title = title; }
    void addObject(FlashObject object, TextRange range);
    void addString(const ObjectKey &key, const CodedText &text, TextRange range);

    /// Without a key, as after an error in its first line, the macro is checked but not kept.
    void startMacro(const std::optional<ObjectKey> &key, TextRange range);

    /// Commands that follow are outside any macro.
    void endMacro();

    /// None if there is no macro or placing that takes the next command.
    std::optional<CommandRef> nextCommand() const;

    /// Until closePlacing(), the commands are this placing's. Placings nest.
    void openPlacing(const ObjectKey &key, const SourceLocation &heading, Placing placing);
    void closePlacing();

    /// Reports a command that comes before any macro. Statements and placings get no bytes here.
    void addCommand(AssembledCommand assembled, const Statement &statement);

    /// None if no macro is open. The two that follow need one.
    std::optional<MacroEnd> endOfOpenMacro() const;

    /// What was added since then.
    MacroPart partFrom(MacroEnd start) const;

    /// Its offsets must fit. Returns false, and adds nothing, if the project would grow too large.
    bool addPart(const MacroPart &part);

    /// Applies to the macros that start from now on.
    void setExportSettings(const ExportSettings &settings) { m_exportSettings = settings; }

    /// After the last line. Of objects with one key, the last counts.
    SourceMap takeSourceMap();

    /// Takes texts from the source map, in which they have got their codes, and fonts from the
    /// assets. Those may hold copies of a font for further pages.
    FlashImage finish(SourceMap &sourceMap, const std::map<ObjectKey, SharedAsset> &assets);

    /// What `ExportMacro` asks for, with the macros as that image has them.
    std::vector<OutputFile> exportedMacros(const FlashImage &image,
                                           const QString &projectFolder) const;

private:
    struct Entry {
        FlashObject object;
        ObjectSource source;
        ExportSettings exportSettings;
    };

    void countBytes(qsizetype count, TextRange range);

    Reporter &m_reporter;
    QByteArray m_title;
    std::vector<Entry> m_entries;
    std::map<ObjectKey, std::size_t> m_newestEntry;
    std::optional<std::size_t> m_openMacro;
    std::vector<std::optional<std::size_t>> m_interrupted; ///< By the open placings.
    bool m_hasSeenMacro = false;
    ExportSettings m_exportSettings;
    qsizetype m_totalBytes = 0;
};

} // namespace edip
