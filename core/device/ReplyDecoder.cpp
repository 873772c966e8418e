#include "device/ReplyDecoder.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"

namespace edip {
namespace {

using Kind = DecodedReply::Kind;

constexpr int HeadBytes = 3;

/// Whether such a reply exists with a payload of this length.
bool isPlausible(ReplyKind letter, int length)
{
    switch (letter) {
    case ReplyKind::MenuRequest: return length == 0;
    case ReplyKind::Key:
    case ReplyKind::KeyboardKey:
    case ReplyKind::MatrixKey:
    case ReplyKind::MenuItem:
    case ReplyKind::PortChange: return length == 1;
    case ReplyKind::Bargraph:
    case ReplyKind::Instrument:
    case ReplyKind::RadioGroup:
    case ReplyKind::Switch:
    case ReplyKind::Input: return length == 2;
    case ReplyKind::Voltage: return length == 3;
    case ReplyKind::FreeArea: return length == 3 || length == 5;
    case ReplyKind::Information: return decodeInformation(QByteArray(length, '\0')).has_value();
    case ReplyKind::EditText:
    case ReplyKind::AnalogReading: return length >= 1;
    case ReplyKind::Title:
    case ReplyKind::Version: return true;
    }
    return false;
}

QString quoted(const QByteArray &bytes, const TextReader &reader = {})
{
    const QByteArray text = bytes.split('\0').front();
    return '"' + (reader ? reader(text) : QString::fromLatin1(text)).simplified() + '"';
}

QString describeFreeArea(const QByteArray &payload)
{
    const int width = static_cast<int>(payload.size()) / 2;
    const QStringList phases = {Tr::tr("free area released at %1, %2"),
                                Tr::tr("free area touched at %1, %2"),
                                Tr::tr("free area dragged to %1, %2")};
    return phases.value(byteAt(payload, 0), phases.back())
        .arg(numberAt(payload, 1, width))
        .arg(numberAt(payload, 1 + width, width));
}

QString describeInformation(const DisplayInformation &information)
{
    return Tr::tr("%1x%2 pixels, %3 bytes stored with checksum %4")
        .arg(information.size.width())
        .arg(information.size.height())
        .arg(information.usedBytes)
        .arg(checksumText(information.storageCrc));
}

QString describeStandard(ReplyKind letter, const QByteArray &payload, const TextReader &reader)
{
    const auto one = [&payload](const QString &text) { return text.arg(byteAt(payload, 0)); };
    const auto two = [&](const QString &text) { return one(text).arg(byteAt(payload, 1)); };
    switch (letter) {
    case ReplyKind::Key: return one(Tr::tr("key %1"));
    case ReplyKind::KeyboardKey:
        return one(Tr::tr("keyboard key %1"))
               + (reader && byteAt(payload, 0) > '~' ? ' ' + quoted(payload, reader) : "");
    case ReplyKind::MatrixKey: return one(Tr::tr("matrix key %1"));
    case ReplyKind::MenuItem: return one(Tr::tr("menu item %1"));
    case ReplyKind::MenuRequest: return Tr::tr("a menu wants to be opened");
    case ReplyKind::PortChange: return one(Tr::tr("the inputs have changed to %1"));
    case ReplyKind::Bargraph: return two(Tr::tr("bargraph %1 is at %2"));
    case ReplyKind::Instrument: return two(Tr::tr("instrument %1 is at %2"));
    case ReplyKind::RadioGroup:
        return byteAt(payload, 1) == 0
                   ? one(Tr::tr("radio group %1 names no switch"))
                   : two(Tr::tr("in radio group %1 the switch with the down code %2 is on"));
    case ReplyKind::Switch: return two(Tr::tr("switch %1 is %2"));
    case ReplyKind::Input: return two(Tr::tr("input %1 is %2"));
    case ReplyKind::Voltage:
        return one(Tr::tr("analogue input %1 has %2 mV")).arg(numberAt(payload, 1, 2));
    case ReplyKind::AnalogReading:
        return one(Tr::tr("analogue input %1 reads %2")).arg(quoted(payload.sliced(1), reader));
    case ReplyKind::EditText:
        return one(Tr::tr("edit box %1 holds %2")).arg(quoted(payload.sliced(1), reader));
    case ReplyKind::FreeArea: return describeFreeArea(payload);
    case ReplyKind::Information: return describeInformation(decodeInformation(payload).value());
    case ReplyKind::Title: return Tr::tr("title %1").arg(quoted(payload));
    case ReplyKind::Version: return Tr::tr("version %1").arg(quoted(payload));
    }
    return {};
}

} // namespace

DecodedReply decodeReply(const Model &model, QByteArrayView bytes)
{
    if (bytes.isEmpty() || (bytes.front() == Escape && bytes.size() < HeadBytes))
        return {};
    if (bytes.startsWith("\x1BUL")) {
        const Decoded picture = decodeCommand(model, bytes);
        if (picture.kind == Decoded::Kind::Incomplete)
            return {};
        if (picture.kind == Decoded::Kind::Command)
            return {Kind::Hardcopy, picture.length};
    } else if (bytes.front() == Escape) {
        const auto letter = static_cast<ReplyKind>(bytes[1]);
        const int length = byteAt(bytes, 2);
        if (isPlausible(letter, length)) {
            if (bytes.size() < HeadBytes + length)
                return {};
            return {Kind::Standard, HeadBytes + length, letter,
                    bytes.sliced(HeadBytes, length).toByteArray()};
        }
    }
    const qsizetype next = bytes.indexOf(Escape, 1);
    return {Kind::OwnBytes, next < 0 ? bytes.size() : next};
}

QString describe(const DecodedReply &reply, const TextReader &reader)
{
    if (reply.kind == Kind::Standard)
        return describeStandard(reply.letter, reply.payload, reader);
    return reply.kind == Kind::Hardcopy ? Tr::tr("hardcopy") : Tr::tr("the project's own bytes");
}

} // namespace edip
