#include "export/host/ReadOutRuler.h"

#include "compiler/assets/Asset.h"
#include "compiler/evaluation/Definitions.h"
#include "device/Bytes.h"
#include "formats/fonts/TerminalFont.h"

namespace edip {

ReadOutRuler::ReadOutRuler(const CompileResult &build, const ValuePlace &place, int page)
    : m_font(&terminalFont(*build.model))
    , m_metrics(metricsOf(*build.model, place.style, SettingsOfTexts))
    , m_room(place.room())
{
    const int number = place.style.find(CommandId::SetTextFont)->number("font");
    if (const SharedAsset *stored = findOnPage(build.assets, {ObjectKind::Font, number, page}))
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

QByteArray ReadOutRuler::widths() const
{
    QByteArray all;
    for (int code = ' '; code <= 0xFF; ++code)
        all += static_cast<char>(std::min(widthOf(bytesOf({'\\', code})), 0xFF));
    return all;
}

} // namespace edip
