#include "device/ReplyDecoder.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"

namespace edip {
namespace {

using Kind = DecodedReply::Kind;

constexpr int HeadBytes = 3;

enum class Payload { NoReply, Numbers, Text, Information };

/// What follows the head with which `bytes` start, if some reply has that head.
Payload payloadAfter(QByteArrayView bytes)
{
    if (bytes.size() < HeadBytes || bytes.front() != Escape)
        return Payload::NoReply;
    const int length = byteAt(bytes, 2);
    const auto numbersIf = [](bool fits) { return fits ? Payload::Numbers : Payload::NoReply; };
    switch (static_cast<ReplyKind>(bytes[1])) {
    case ReplyKind::MenuRequest: return numbersIf(length == 0);
    case ReplyKind::Key:
    case ReplyKind::KeyboardKey:
    case ReplyKind::MatrixKey:
    case ReplyKind::MenuItem:
    case ReplyKind::Restart:
    case ReplyKind::Screen:
    case ReplyKind::Language:
    case ReplyKind::ScreenWanted:
    case ReplyKind::Menu:
    case ReplyKind::Repaint:
    case ReplyKind::ActiveBox:
    case ReplyKind::HostsScreen:
    case ReplyKind::PopupWanted:
    case ReplyKind::WidgetKey:
    case ReplyKind::Change:
    case ReplyKind::PortChange: return numbersIf(length == 1);
    case ReplyKind::Bargraph:
    case ReplyKind::Instrument:
    case ReplyKind::RadioGroup:
    case ReplyKind::Switch:
    case ReplyKind::Input: return numbersIf(length == 2);
    case ReplyKind::Fit:
    case ReplyKind::Voltage: return numbersIf(length == 3);
    case ReplyKind::FreeArea: return numbersIf(length == 3 || length == 5);
    case ReplyKind::Information:
        return decodeInformation(QByteArray(length, '\0')) ? Payload::Information
                                                           : Payload::NoReply;
    case ReplyKind::EditText:
    case ReplyKind::AnalogReading: return length >= 1 ? Payload::Text : Payload::NoReply;
    case ReplyKind::Title:
    case ReplyKind::Version: return Payload::Text;
    }
    return Payload::NoReply;
}

/// None if `bytes` do not start with one.
std::optional<DecodedReply> decodeStandard(QByteArrayView bytes)
{
    const Payload payload = payloadAfter(bytes);
    if (payload == Payload::NoReply)
        return std::nullopt;

    // No text holds an ESC. A number may be 27, unless another event starts with it.
    const qsizetype end = HeadBytes + byteAt(bytes, 2);
    for (qsizetype at = HeadBytes; at < std::min(end, bytes.size()); ++at) {
        if ((payload == Payload::Text && bytes[at] == Escape)
            || (payload == Payload::Numbers && payloadAfter(bytes.sliced(at)) == Payload::Numbers))
            return std::nullopt;
    }
    if (bytes.size() < end)
        return DecodedReply();
    return DecodedReply{Kind::Standard, end, static_cast<ReplyKind>(bytes[1]),
                        bytes.first(end).sliced(HeadBytes).toByteArray()};
}

/// None if the head is followed by an event or another such head, or by no picture.
std::optional<DecodedReply> decodeHardcopy(const Model &model, QByteArrayView bytes)
{
    const QByteArrayView rest = bytes.sliced(HeadBytes);
    if (rest.startsWith(HardcopyHead) || payloadAfter(rest) == Payload::Numbers)
        return std::nullopt;
    const Decoded picture = decodeCommand(model, bytes);
    if (picture.kind == Decoded::Kind::Command)
        return DecodedReply{Kind::Hardcopy, picture.length};
    return picture.kind == Decoded::Kind::Incomplete ? std::optional(DecodedReply()) : std::nullopt;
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
    case ReplyKind::Restart: return Tr::tr("the display has started");
    case ReplyKind::Screen: return one(Tr::tr("screen %1 is drawn"));
    case ReplyKind::Language: return one(Tr::tr("page %1 is selected"));
    case ReplyKind::ScreenWanted: return one(Tr::tr("screen %1 is wanted"));
    case ReplyKind::PopupWanted: return one(Tr::tr("pop-up %1 is wanted"));
    case ReplyKind::WidgetKey: return one(Tr::tr("key %1 of a widget"));
    case ReplyKind::HostsScreen: return one(Tr::tr("the host calls screen %1"));
    case ReplyKind::Change: return one(Tr::tr("change %1 of a value"));
    case ReplyKind::Repaint: return Tr::tr("a key has drawn itself over values");
    case ReplyKind::Menu: return one(Tr::tr("open menus: %1"));
    case ReplyKind::ActiveBox: return one(Tr::tr("edit box %1 is active"));
    case ReplyKind::Fit: return Tr::tr("the project's mark for its firmware");
    case ReplyKind::Title: return Tr::tr("title %1").arg(quoted(payload));
    case ReplyKind::Version: return Tr::tr("version %1").arg(quoted(payload));
    }
    return {};
}

} // namespace

DecodedReply decodeReply(const Model &model, QByteArrayView bytes, MoreBytes more)
{
    if (bytes.isEmpty())
        return {};
    const std::optional<DecodedReply> reply =
        bytes.front() == Escape && bytes.size() < HeadBytes ? DecodedReply()
        : bytes.startsWith(HardcopyHead)                    ? decodeHardcopy(model, bytes)
                                                            : decodeStandard(bytes);
    if (reply && (reply->kind != Kind::Incomplete || more == MoreBytes::MayFollow))
        return *reply;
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
