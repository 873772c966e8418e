#include "support/CasePlayer.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/TerminalFont.h"
#include "support/Helpers.h"

#include <QMap>

namespace edip::test {
namespace {

QByteArray inAsciiMode(const Model &model, const QByteArray &binary)
{
    const Command command = decodeCommand(model, binary).command;
    const std::vector<Parameter> &parameters = command.spec->parameters;
    const ParameterKind last = parameters.empty() ? ParameterKind::Number : parameters.back().kind;
    QByteArray text = '#' + command.spec->letters;
    for (int i = 0; i < command.numbers.size(); ++i) {
        if (last == ParameterKind::NumberList && i == 1)
            text += QByteArray::number(command.numbers.size() - 1) + ',';
        const bool isLetter = i == 0 && parameters[0].kind == ParameterKind::Letter;
        text +=
            (isLetter ? bytesOf({command.number(i)}) : QByteArray::number(command.number(i))) + ',';
    }
    const auto written = [](const QByteArray &bytes) {
        return '$' + bytes.toHex(',').replace(",", ",$") + ',';
    };
    switch (last) {
    case ParameterKind::Text:
    case ParameterKind::TerminalText: return text + command.data + '\r';
    case ParameterKind::ByteList:
        return text + QByteArray::number(command.data.size()) + ',' + written(command.data);
    case ParameterKind::ZeroEndedList: return text + written(command.data + '\0');
    default: return text + command.data;
    }
}

QString differs(const QString &actual, const QString &expected)
{
    return actual == expected ? QString() : "got\n" + actual + ' ';
}

template <std::size_t Size>
QString bitsText(const std::bitset<Size> &bits)
{
    const QString all = QString::fromStdString(bits.to_string());
    return all.mid(all.indexOf('1'));
}

} // namespace

CasePlayer::CasePlayer(const CompileResult &project, bool isAscii)
    : m_project(project)
    , m_isAscii(isAscii)
    , m_display(*project.model, project.upload->memory)
    , m_runner(m_display)
{
    m_display.setObserver(this);
    m_display.start();
    m_display.execute("#TC0,");
}

QString CasePlayer::play(QStringList lines)
{
    while (!lines.isEmpty()) {
        m_lastReply = m_runner.collectReplies();
        const QString line = lines.takeFirst();
        QStringList art;
        while (!lines.isEmpty() && lines.front().startsWith(' '))
            art.append(lines.takeFirst().trimmed());
        if (const QString problem = step(line, art); !problem.isEmpty())
            return line + '\n' + problem;
    }
    return m_faults.join('\n');
}

void CasePlayer::sounded(const Sound &sound)
{
    static const QStringList kinds = {"buzzer", "note", "jingle", "vibration", "rest"};
    const QString value =
        sound.kind == Sound::Kind::Buzzer ? QString() : ' ' + QString::number(sound.value);
    m_sounds.append(kinds[static_cast<int>(sound.kind)] + value + ' '
                    + QString::number(sound.duration.count()));
}

QStringList CasePlayer::screenArt(const QRect &area) const
{
    static const QMap<Pixel, QChar> letters = {{0, '.'},      {0xFFFF, '#'}, {0xF800, 'r'},
                                               {0x07E0, 'g'}, {0x001F, 'b'}, {0xFFE0, 'y'},
                                               {0xF81F, 'm'}, {0x07FF, 'c'}};
    const Raster pixels = m_display.screen().copy(area);
    QStringList art = artOf(pixels);
    for (int i = 0; m_display.model().hasColour() && i < std::ssize(pixels.pixels()); ++i)
        art[i / pixels.width()][i % pixels.width()] = letters.value(pixels.pixels()[i], '?');
    return art;
}

QString CasePlayer::checkText(const Font &font, QPoint topLeft, QSize zoom,
                              const QByteArray &text) const
{
    QStringList expected(font.size().height() * zoom.height());
    for (const char character : text) {
        for (int y = 0; y < expected.size(); ++y)
            expected[y] += artOf(font.frame(character)->pixels)[y / zoom.height()];
    }
    return differs(screenArt({topLeft, QSize(expected.front().size(), expected.size())}).join('\n'),
                   expected.join('\n'));
}

std::optional<QString> CasePlayer::observe(const QString &name)
{
    const Machine &machine = m_display.machine();
    if (name == "lit") {
        const Raster screen = m_display.screen();
        return QString::number(std::ssize(screen.pixels())
                               - std::ranges::count(screen.pixels(), 0));
    }
    if (name == "sounds")
        return std::exchange(m_sounds, {}).join(", ");
    if (name == "backlight")
        return QString::number(m_display.backlight());
    if (name == "buzzer")
        return machine.outputs.buzzer.isOn(machine.now) ? "on" : "off";
    if (name == "outputs")
        return bitsText(machine.outputs.levels);
    if (name == "extended")
        return bitsText(machine.outputs.extendedLevels);
    return std::nullopt;
}

QString CasePlayer::step(const QString &line, const QStringList &art)
{
    const Model &model = m_display.model();
    const QString name = line.section(' ', 0, 0);
    const QString rest = line.section(';', 0, 0).section(' ', 1).trimmed();
    const QPoint point(rest.section(' ', 0, 0).toInt(), rest.section(' ', 1, 1).toInt());
    if (const std::optional<QString> observed = observe(name))
        return differs(*observed, rest);
    if (name == "pixels")
        return differs(screenArt({point, QSize(art.front().size(), art.size())}).join('\n'),
                       art.join('\n'));
    if (name == "text") {
        const QByteArray text = rest.section(' ', 2).toLatin1().rightJustified((point.x() + 1) / 4);
        return checkText(
            *decodeStoredImages(model, *m_project.image.findWithFallback({ObjectKind::Font, 2})),
            {0, point.y()}, {1, 1}, text);
    }
    if (name == "terminal")
        return checkText(terminalFont(m_display.model()), {0, 16 * point.x()}, {1, 2},
                         rest.section(' ', 1).replace("MODEL", model.name).toLatin1());
    if (name == "fault")
        return differs(std::exchange(m_faults, {}).join('|'), line.section(' ', 1));
    if (name == "reply-starts")
        return differs(hexText(m_lastReply).left(rest.size()), rest);
    if (name == "wire") {
        m_display.receive(QByteArray::fromHex(rest.section('>', 0, 0).toLatin1()));
        return differs(hexText(m_display.takeTransmitted()), rest.section('>', 1).trimmed());
    }

    Script script = parseScript(line, {model, m_project.symbols});
    if (!script.errors.empty())
        return script.errors.front().message;
    for (ScriptStep &each : script.steps) {
        if (m_isAscii && name == "send")
            each = {.kind = ScriptStep::Kind::SendBytes,
                    .bytes = inAsciiMode(model, *each.commandByPage.front())};
        if (const Status status = m_runner.run(each); !status)
            return status.message();
    }
    return {};
}

} // namespace edip::test
