#include "canvas/pictures/IconSet.h"

#include "formats/fonts/Typeface.h"
#include "language/Roles.h"

#include <QMap>
#include <QRegularExpression>

#include <mutex>

namespace edip {
namespace {

const QMap<QString, char32_t> &iconCodes()
{
    static const QMap<QString, char32_t> codes = [] {
        QMap<QString, char32_t> all;
        const QRegularExpression entry(R"re("(\w+)": ([0-9a-f]+))re");
        for (const QRegularExpressionMatch &match :
             entry.globalMatch(QString::fromLatin1(*readFile(":/iconset/names.scss"))))
            all[match.captured(1)] = match.captured(2).toUInt(nullptr, 16);
        return all;
    }();
    return codes;
}

/// The icons that panels often need, and the words that people look for them by.
const QList<std::pair<QString, QString>> &commonIcons()
{
    static const QList<std::pair<QString, QString>> all = {
        {"home", "start main overview"},
        {"settings", "setup options config gear"},
        {"tune", "adjust controls mode modes"},
        {"schedule", "time clock timer programme"},
        {"calendar_today", "date week"},
        {"lock", "pin code password service"},
        {"lock_open", "unlock"},
        {"build", "maintenance wrench"},
        {"info", "about status"},
        {"help", "question"},
        {"warning", "alarm alarms fault error"},
        {"notifications", "bell messages"},
        {"power_settings_new", "on off standby"},
        {"play_arrow", "run"},
        {"pause", ""},
        {"stop", ""},
        {"check", "ok yes done"},
        {"close", "cancel no"},
        {"add", "plus more"},
        {"remove", "minus less"},
        {"arrow_back", "left return"},
        {"arrow_forward", "right next"},
        {"arrow_upward", "up"},
        {"arrow_downward", "down"},
        {"thermostat", "temperature thermometer climate"},
        {"local_fire_department", "heating flame burner boost"},
        {"ac_unit", "cooling frost snow cold"},
        {"water_drop", "humidity"},
        {"air", "fan ventilation wind"},
        {"wb_sunny", "sun day comfort brightness"},
        {"bedtime", "moon night sleep"},
        {"eco", "leaf saving"},
        {"bolt", "power energy electric"},
        {"battery_full", ""},
        {"speed", "gauge pressure"},
        {"show_chart", "history trend graph"},
        {"lightbulb", "lamp"},
        {"volume_up", "sound"},
        {"language", "globe"},
        {"wifi", "network"},
        {"person", "user"}};
    return all;
}

} // namespace

QStringList findIcons(const QString &words)
{
    const QStringList wanted = words.toLower().replace('_', ' ').split(' ', Qt::SkipEmptyParts);
    const auto holdsAll = [&wanted](const QString &text) {
        return std::ranges::all_of(wanted,
                                   [&text](const QString &word) { return text.contains(word); });
    };
    QStringList found;
    if (iconCodes().contains(wanted.join('_')))
        found.append(wanted.join('_'));
    for (const auto &[name, others] : commonIcons()) {
        if (holdsAll(name + ' ' + others) && iconCodes().contains(name))
            found.append(name);
    }
    for (const QString &name : iconCodes().keys()) {
        if (holdsAll(name))
            found.append(name);
    }
    found.removeDuplicates();
    return found;
}

QString likelyIcon(const QString &label)
{
    for (const QString &word : label.toLower().split(' ', Qt::SkipEmptyParts)) {
        for (const auto &[name, others] : commonIcons()) {
            if (QString(name + ' ' + others).replace('_', ' ').split(' ').contains(word))
                return name;
        }
        if (iconCodes().contains(word))
            return word;
    }
    return "grid_view";
}

bool isKnownIcon(const QString &name)
{
    return iconCodes().contains(name);
}

QByteArray iconDrawing(const QString &name)
{
    constexpr int Side = 24;
    static std::mutex mutex;
    static const Result<Typeface> face = Typeface::fromBytes(*readFile(":/iconset/icons.ttf"));
    const std::scoped_lock lock(mutex);
    const QString path =
        face && iconCodes().contains(name) ? face->outline(iconCodes()[name], Side) : QString();
    if (path.isEmpty())
        return {};
    return QString("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1 %1\">\n"
                   "  <!-- \"%2\" of the Material Design icons; see LICENSE.txt -->\n"
                   "  <path d=\"%3\"/>\n</svg>\n")
        .arg(QString::number(Side), name, path)
        .toLatin1();
}

std::vector<OutputFile> iconFiles(const QString &name)
{
    return {
        {iconPath(name), iconDrawing(name)},
        {"icons/LICENSE.txt",
         "The SVG files that say so are glyphs of the font Material Icons, converted to paths.\n"
         "Copyright 2014-2020 Material Design Authors, 2019-2022 Jossef Harush.\n"
             + *readFile(":/iconset/licence.txt")}};
}

} // namespace edip
