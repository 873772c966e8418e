#include "export/host/ReadOutRuler.h"

#include "compiler/assets/Asset.h"
#include "compiler/evaluation/Definitions.h"
#include "device/Bytes.h"
#include "device/CommandTable.h"
#include "formats/fonts/TerminalFont.h"

namespace edip {

ReadOutRuler::ReadOutRuler(const CompileResult &build, const ValuePlace &place, int page)
    : m_model(*build.model)
    , m_place(place)
    , m_font(&terminalFont(*build.model))
    , m_metrics(metricsOf(*build.model, place.style, SettingsOfTexts))
    , m_room(place.room())
{
    if (const SharedAsset *stored = findOnPage(build.assets, {ObjectKind::Font, place.font, page}))
        m_font = &(*stored)->images;
}

int ReadOutRuler::widthOf(QByteArrayView text) const
{
    return layOutText(text, *m_font, 0, m_metrics).size.width();
}

int ReadOutRuler::digitsThatFit(const NumberSample &look, const Wording &wording,
                                bool hasSign) const
{
    constexpr int MostDigits = 10;
    const auto widest = [this](QByteArrayView codes) {
        int width = 0;
        for (qsizetype i = 0; i < codes.size(); ++i)
            width = std::max(width, widthOf(codes.sliced(i, 1)));
        return width;
    };
    const int digit = widest("0123456789");
    const int group = wording.groupSign ? widthOf(QByteArray(1, *wording.groupSign)) : 0;
    const int room = m_room - widthOf(wording.words.front())
                     - (hasSign ? widest(look.showsPlus ? "+-" : "-") : 0)
                     - (look.decimals > 0 ? widthOf(QByteArray(1, wording.decimalSign)) : 0);
    int count = MostDigits;
    while (count > 0 && count * digit + std::max(count - look.decimals - 1, 0) / 3 * group > room)
        --count;
    return count;
}

QByteArray ReadOutRuler::mark(QByteArrayView candidates) const
{
    const auto *code = std::ranges::find_if(candidates, [this](char each) { return has(each); });
    QByteArray text = code == candidates.end() ? QByteArray() : QByteArray(3, *code);
    while (widthOf(text) > m_room)
        text.chop(1);
    return text;
}

std::optional<Command> ReadOutRuler::overwriting(const Wording &wording) const
{
    using enum CommandId;
    constexpr int Replace = 4; // And the mode after it.
    const KnownSettings &style = m_place.style;
    const bool isOpaque = m_model.hasColour()
                              ? style.find(SetTextColours)->number("background") != 0
                              : style.find(SetTextMode)->number("mode") >= Replace;
    const auto isAsWideAsZero = [this](char digit) {
        return widthOf(QByteArray(1, digit)) == widthOf("0");
    };
    const QRect area = m_place.statement.area(0);
    const int spareRows = area.height() - m_font->size().height() * m_metrics.zoom.height();
    const int column = (m_place.statement.number("position") - 1) % 3;
    const int row = (m_place.statement.number("position") - 1) / 3;
    if (!isOpaque || column == 1 || spareRows < 0 || !m_metrics.padding.isNull()
        || style.find(SetTextAngle)->flag(0)
        || !std::ranges::all_of(QByteArrayView("123456789"), isAsWideAsZero))
        return std::nullopt;

    // As #ZB rounds, and on the eDIP240 the read-out's own command.
    const int y = m_model.hasColour() ? area.top() + (spareRows * row + 1) / 2
                                      : m_place.drawing.back().number("y");
    const int unit = widthOf('0' + wording.words.front()) - widthOf("0");
    return Command{&CommandTable::of(m_model).at(column == 0 ? DrawTextLeft : DrawTextRight),
                   {column == 0 ? area.left() : area.right() - unit, y}};
}

QByteArray ReadOutRuler::widths() const
{
    QByteArray all;
    for (int code = ' '; code <= 0xFF; ++code)
        all += static_cast<char>(std::min(widthOf(bytesOf({'\\', code})), 0xFF));
    return all;
}

} // namespace edip
