#include "studio/files/Recovery.h"

#include "editor/source/SourceEditor.h"
#include "formats/Files.h"
#include "widgets/Messages.h"

#include <QAbstractButton>
#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMainWindow>
#include <QStandardPaths>
#include <QUuid>

namespace edip {
namespace {

constexpr int Version = 1;

Encoding encodingNamed(const QString &name)
{
    using enum Encoding;
    for (const Encoding encoding : {Windows1252, Utf16LittleEndian, Utf16BigEndian}) {
        if (encodingName(encoding) == name)
            return encoding;
    }
    return Utf8;
}

QDir folder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
           + "/edip-studio/recovery";
}

QString lockPathOf(const QString &path)
{
    return path + ".lock";
}

} // namespace

Recovery::Recovery(const Workspace &workspace)
    : m_workspace(workspace)
    , m_path(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json"))
{
    constexpr std::chrono::milliseconds LongestLoss{400};
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(LongestLoss);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::store);
    for (const auto signal : {&EditorTabs::sourcesChanged, &EditorTabs::titleChanged}) {
        connect(&workspace.tabs, signal, this, [this] {
            if (std::ranges::none_of(m_workspace.tabs.editors(), &SourceEditor::isUnsaved))
                store(); // At once, or a crash would offer what has been saved.
            else if (!m_delay.isActive())
                m_delay.start();
        });
    }
}

Recovery::~Recovery()
{
    m_writer.waitForDone();
    QFile::remove(m_path);
}

void Recovery::store()
{
    if (std::ranges::none_of(m_workspace.tabs.editors(), &SourceEditor::isUnsaved)) {
        if (m_lock)
            m_writer.start([path = m_path] { QFile::remove(path); });
        return;
    }
    if (!m_lock) {
        folder().mkpath(".");
        m_lock.emplace(lockPathOf(m_path));
        m_lock->tryLock(0);
    }
    m_writer.start([this, files = m_workspace.tabs.openFiles()] {
        const Status written = writeFileAndFolders(m_path, encodeRecovery(files));
        if (!written) {
            QMetaObject::invokeMethod(this, [this, written] {
                m_workspace.mention(
                    tr("Unsaved text is not safe from a crash: %1").arg(written.message()));
            });
        }
    });
}

bool Recovery::offer()
{
    for (const QFileInfo &file : folder().entryInfoList({"*.lock"}, QDir::Files)) {
        QLockFile lock(file.filePath()); // Taking that of a crashed run removes it.
        lock.setStaleLockTime(0);
        lock.tryLock(0);
    }
    for (const QFileInfo &file : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockPathOf(file.filePath()));
        lock.setStaleLockTime(0);
        const Result<QByteArray> bytes = lock.tryLock(0) ? readFile(file.filePath()) : Failure();
        const std::optional<std::vector<OpenFile>> files =
            bytes ? decodeRecovery(*bytes) : std::nullopt;
        if (!files)
            continue;

        const QString project = files->front().path;
        const auto box = makeMessageBox(
            &m_workspace.window,
            tr("eDIP Studio ended on %1 with unsaved changes to %2.")
                .arg(QLocale().toString(file.lastModified(), QLocale::ShortFormat),
                     project.isEmpty() ? tr("a new project") : QDir::toNativeSeparators(project)),
            QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel);
        box->button(QMessageBox::Yes)->setText(tr("Restore"));
        box->button(QMessageBox::Discard)->setText(tr("Discard"));
        box->button(QMessageBox::Cancel)->setText(tr("Later"));
        const int answer = box->exec();
        if (answer == QMessageBox::Discard)
            QFile::remove(file.filePath());
        if (answer == QMessageBox::Yes && m_workspace.tabs.restore(*files)) {
            store();
            m_writer.waitForDone();
            if (QFile::exists(m_path) || !m_lock)
                QFile::remove(file.filePath());
            m_workspace.mention(tr("The restored project is open, in place of any other."));
            return true;
        }
    }
    return false;
}

QByteArray encodeRecovery(const std::vector<OpenFile> &files)
{
    QJsonArray list;
    for (const OpenFile &file : files) {
        QJsonObject entry{{"path", file.path}};
        if (const std::optional<TextFile> &contents = file.unsavedContents) {
            entry["text"] = contents->text;
            entry["encoding"] = encodingName(contents->encoding);
            entry["byteOrderMark"] = contents->hasByteOrderMark;
        }
        list.append(entry);
    }
    return QJsonDocument(QJsonObject{{"version", Version}, {"files", list}}).toJson();
}

std::optional<std::vector<OpenFile>> decodeRecovery(const QByteArray &bytes)
{
    const QJsonObject root = QJsonDocument::fromJson(bytes).object();
    std::vector<OpenFile> files;
    for (const auto &value : root["files"].toArray()) {
        const QJsonObject entry = value.toObject();
        files.push_back({entry["path"].toString()});
        if (entry.contains("text")) {
            files.back().unsavedContents = {entry["text"].toString(),
                                            encodingNamed(entry["encoding"].toString()),
                                            entry["byteOrderMark"].toBool()};
        }
    }
    return root["version"] == Version && !files.empty() ? std::optional(files) : std::nullopt;
}

} // namespace edip
