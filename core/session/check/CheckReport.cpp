#include "session/check/CheckReport.h"

#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/pictures/PictureComparison.h"
#include "formats/pictures/PictureFile.h"
#include "language/CommandText.h"

#include <QDir>

namespace edip {
namespace {

using Verdict = SceneResult::Verdict;

constexpr auto PageStyle = "body{font-family:sans-serif;margin:2em;max-width:64em}"
                           "figure{display:inline-block;margin:0 1em 0 0}"
                           "img{image-rendering:pixelated;border:1px solid #888}"
                           "code{color:#555}.differs{color:#c00}";

QString element(const QString &tag, const QString &text, const QString &attributes = {})
{
    return '<' + tag + attributes + '>' + text.toHtmlEscaped() + "</" + tag + ">\n";
}

class Report
{
public:
    explicit Report(const DisplayCheck &check)
        : m_model(*check.display.model)
    {
        const QString title = Tr::tr("A display compared with the emulator");
        m_html = "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n" + element("title", title) + "<style>"
                 + PageStyle + "</style>\n" + element("h1", title)
                 + element("p", check.display.text() + "; " + check.display.firmware)
                 + element("p", "eDIP Studio " + QCoreApplication::applicationVersion() + "; "
                                    + check.summary());
        if (check.display.information.isOfVirtualDisplay())
            m_html += element(
                "p",
                Tr::tr("This is a virtual display, so the report says nothing about a real one."));
        if (check.failure)
            m_html += element("p", Tr::tr("The check broke off: %1").arg(check.failure->message),
                              " class=\"differs\"");

        std::vector<SceneResult> results = check.results;
        std::stable_partition(results.begin(), results.end(), [](const SceneResult &each) {
            return each.verdict == Verdict::Differs;
        });
        for (const SceneResult &result : results)
            addScene(result);
        m_files.push_back({"report.html", m_html.toUtf8()});
    }

    const std::vector<OutputFile> &files() const { return m_files; }

private:
    void addScene(const SceneResult &result)
    {
        const CheckScene &scene = result.scene;
        m_html += element("h2", scene.name) + element("p", scene.claim + " (" + scene.topic + ')')
                  + element("p", result.verdictText(),
                            result.verdict == Verdict::Differs ? " class=\"differs\"" : "");
        if (result.verdict == Verdict::Skipped)
            return;
        const QImage real = screenToImage(result.display.picture, m_model.pixelFormat);
        const QImage emulated = screenToImage(result.emulator.picture, m_model.pixelFormat);
        addPicture(scene.name + "-display", Tr::tr("Display"), real);
        addPicture(scene.name + "-emulator", Tr::tr("Emulator"), emulated);
        if (result.verdict == Verdict::Differs)
            addPicture(scene.name + "-difference", Tr::tr("Difference"),
                       comparePictures(real, emulated).picture);

        QStringList lines;
        for (const QByteArray &bytes : scene.commands) {
            const Decoded decoded = decodeCommand(m_model, bytes);
            const bool isWhole =
                decoded.kind == Decoded::Kind::Command && encodeCommand(decoded.command) == bytes;
            lines.append(isWhole ? commandAsSource(decoded.command) : hexText(bytes));
        }
        m_html += "<p>" + element("code", lines.join(" / ")) + "</p>\n";
    }

    void addPicture(const QString &name, const QString &caption, const QImage &image)
    {
        constexpr int ShownWidth = 288;
        const QByteArray png = encodePictureFile(image, "png");
        m_files.push_back({name + ".png", png});
        m_html += QString(R"(<figure><img width="%1" alt="%2" src="data:image/png;base64,%3">)")
                      .arg(QString::number(image.width() * std::max(ShownWidth / image.width(), 1)),
                           name, png.toBase64())
                  + element("figcaption", caption) + "</figure>\n";
    }

    const Model &m_model;
    QString m_html;
    std::vector<OutputFile> m_files;
};

} // namespace

Result<QString> writeCheckReport(const DisplayCheck &check, const QString &folder)
{
    const Report report(check);
    if (const Status written = writeFiles(report.files(), folder); !written)
        return written.failure();
    return QDir(folder).filePath(report.files().back().path);
}

} // namespace edip
