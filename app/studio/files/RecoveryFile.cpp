#include "studio/files/RecoveryFile.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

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

} // namespace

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
