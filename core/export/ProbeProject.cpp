#include "export/ProbeProject.h"

#include "device/Tr.h"
#include "formats/flash/Directories.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/DefaultColours.h"
#include "formats/pictures/PictureFile.h"
#include "formats/pictures/Tiles.h"
#include "language/Directives.h"

namespace edip {
namespace {

class Probe
{
public:
    std::vector<OutputFile> run(const Model &model)
    {
        m_lines << model.name + " \"probe\"" << QString()
                << "; Compile this with the vendor's compiler. It need not be burnt. Then:"
                << ";     edip calibrate --from probe.DF probe.kmc";
        for (const ObjectKind kind : PresumedDirectories) {
            if (kind == ObjectKind::MenuMacro && !model.isIn(ModelsWithMenus))
                continue;
            m_lines << QString();

            // The gap makes a table of three entries.
            add({kind, 1});
            add({kind, 3});
            if (kind != ObjectKind::Instrument)
                add({kind, 1, 1});
        }
        m_files.insert(m_files.begin(), {"probe.kmc", (m_lines.join("\r\n") + "\r\n").toLatin1()});
        return m_files;
    }

private:
    void add(const ObjectKey &key)
    {
        ++m_serial;
        const QString name = directoryName(key.kind) + QString::number(m_serial);
        const QString heading = directiveFor(key).keyword + ": " + QString::number(key.number)
                                + (key.page == 0 ? QString() : QString("[%1]").arg(key.page));
        if (isMacro(key.kind))
            m_lines << heading << "    #SB \"" + name + '"';
        else if (key.kind == ObjectKind::String)
            m_lines << heading + " \"" + name + '"';
        else
            m_lines << heading + ' ' + addFiles(key.kind, name);
    }

    /// Returns how the source names them.
    QString addFiles(ObjectKind kind, const QString &name)
    {
        // Its own width tells a picture apart even if the two compilers convert it differently.
        const QSize size(8 + m_serial, 8);
        switch (kind) {
        case ObjectKind::Font:
            m_files.push_back(
                {name + ".fxt",
                 encodeFxt({.firstNumber = '0',
                            .frames = std::vector('z' - '0' + 1, Frame{Raster(size, 1)})})});
            return '<' + name + ".fxt>";
        case ObjectKind::Pattern: return addPicture(name + ".bmp", PatternSize, 0);
        case ObjectKind::Border: return addPicture(name + ".bmp", BorderSize, 0);
        case ObjectKind::Picture: return addPicture(name + ".bmp", size, 0);
        case ObjectKind::Instrument:
            for (const int frame : {0, 1, 2})
                addPicture(name + QString("_00%1.png").arg(frame), size, frame);
            return '<' + name + R"(_???.png>)";
        default:
            return QStringList{addPicture(name + "a.bmp", size, 0),
                               addPicture(name + "b.bmp", size, 1)}
                .join(',');
        }
    }

    QString addPicture(const QString &file, QSize size, int frame)
    {
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::white);
        image.setPixel(m_serial % size.width(), frame,
                       0xFF000000 | DefaultColours.at(m_serial % 7));
        m_files.push_back({file, encodePictureFile(image, file.endsWith("png") ? "png" : "bmp")});
        return '<' + file + '>';
    }

    QStringList m_lines;
    std::vector<OutputFile> m_files;
    int m_serial = 0;
};

} // namespace

Result<std::vector<OutputFile>> probeProject(const Model &model)
{
    if (model.storage != StorageKind::DataFlash)
        return Failure{Tr::tr("the %1 needs no calibration").arg(model.name)};
    return Probe().run(model);
}

} // namespace edip
