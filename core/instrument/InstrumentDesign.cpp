#include "instrument/InstrumentDesign.h"

#include "device/Tr.h"
#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace edip {
namespace {

constexpr auto DesignMark = "eDIP Studio instrument\n";
constexpr int DesignVersion = 1;

} // namespace

std::vector<DesignSetting<int>> instrumentNumbers()
{
    using D = InstrumentDesign;
    return {
        {"width", Tr::tr("Width"), &D::width, D::Sides},
        {"height", Tr::tr("Height"), &D::height, D::Sides},
        {"startAngle", Tr::tr("Start angle"), &D::startAngle, D::Angles},
        {"endAngle", Tr::tr("End angle"), &D::endAngle, D::Angles},
        {"firstValue", Tr::tr("First value"), &D::firstValue, D::Values},
        {"lastValue", Tr::tr("Last value"), &D::lastValue, D::Values},
        {"divisions", Tr::tr("Divisions"), &D::divisions, D::Divisions},
        {"subdivisions", Tr::tr("Subdivisions"), &D::subdivisions, D::Divisions},
        {"textHeight", Tr::tr("Text height"), &D::textHeight, D::TextHeights},
        {"needleLength", Tr::tr("Needle length in %"), &D::needleLength, D::NeedleLengths},
        {"needleWidth", Tr::tr("Needle width"), &D::needleWidth, D::NeedleWidths},
        {"positions", Tr::tr("Needle positions"), &D::positions, D::Positions},
    };
}

std::vector<DesignSetting<QRgb>> instrumentColours()
{
    using D = InstrumentDesign;
    return {
        {"backColour", Tr::tr("Corners"), &D::backColour},
        {"faceColour", Tr::tr("Face"), &D::faceColour},
        {"scaleColour", Tr::tr("Scale"), &D::scaleColour},
        {"textColour", Tr::tr("Text"), &D::textColour},
        {"needleColour", Tr::tr("Needle"), &D::needleColour},
    };
}

std::vector<DesignSetting<QString>> instrumentTexts()
{
    return {{"labels", Tr::tr("Labels"), &InstrumentDesign::labels},
            {"caption", Tr::tr("Caption"), &InstrumentDesign::caption}};
}

QByteArray encodeDesign(const InstrumentDesign &design)
{
    QJsonObject object{{"version", DesignVersion}};
    for (const auto &setting : instrumentNumbers())
        object[setting.name] = design.*setting.member;
    for (const auto &setting : instrumentColours())
        object[setting.name] = QColor(design.*setting.member).name();
    for (const auto &setting : instrumentTexts())
        object[setting.name] = design.*setting.member;
    if (!design.background.isNull())
        object["background"] = QString(encodePictureFile(design.background, "png").toBase64());
    return DesignMark + QJsonDocument(object).toJson(QJsonDocument::Compact);
}

Result<InstrumentDesign> decodeDesign(const QByteArray &file)
{
    const Result<QByteArray> body = instrumentBody(file);
    if (!body)
        return body.failure();
    const QByteArray rest = file.mid(instrumentFile(*body).size());
    if (!rest.startsWith(DesignMark))
        return Failure{Tr::tr("this instrument was made by another program, and holds no design "
                              "that could be changed here")};
    const QJsonObject object = QJsonDocument::fromJson(rest.sliced(qstrlen(DesignMark))).object();
    if (object["version"].toInt() > DesignVersion)
        return Failure{Tr::tr("this instrument was made by a newer eDIP Studio")};
    const auto damaged = [](const QString &name) {
        return Failure{Tr::tr("the instrument's design is damaged at '%1'").arg(name)};
    };

    InstrumentDesign design;
    for (const auto &setting : instrumentNumbers()) {
        design.*setting.member = object[setting.name].toInt(setting.range.maximum + 1);
        if (!setting.range.contains(design.*setting.member))
            return damaged(setting.name);
    }
    for (const auto &setting : instrumentColours()) {
        const QColor colour(object[setting.name].toString());
        if (!colour.isValid())
            return damaged(setting.name);
        design.*setting.member = colour.rgb();
    }
    for (const auto &setting : instrumentTexts())
        design.*setting.member = object[setting.name].toString();
    if (object.contains("background")) {
        const Result<QImage> picture = decodePictureFile(
            QByteArray::fromBase64(object["background"].toString().toLatin1()), "png");
        if (!picture)
            return damaged("background");
        design.background = *picture;
    }
    return design;
}

} // namespace edip
