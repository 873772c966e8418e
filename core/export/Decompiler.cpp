#include "export/Decompiler.h"

#include "compiler/assets/Asset.h"
#include "device/Bytes.h"
#include "device/CommandCodec.h"
#include "device/Tr.h"
#include "formats/Files.h"
#include "formats/TextFile.h"
#include "formats/flash/StoredImages.h"
#include "formats/fonts/Fxt.h"
#include "formats/pictures/PictureFile.h"
#include "language/CommandText.h"
#include "language/Directives.h"

#include <QDir>

namespace edip {
namespace {

/// Under these options nothing is changed on its way back in. Decompiler::run() writes them.
const BitmapOptions FaithfulOptions{.maxSize = {MaxImageSide, MaxImageSide},
                                    .dithering = Dithering::None};

QString heading(const ObjectKey &key)
{
    QString text = directiveFor(key).keyword + ':';
    if (key.kind != ObjectKind::SystemMacro)
        text += ' ' + QString::number(key.number);
    return key.page == 0 ? text : text + QString("[%1]").arg(key.page);
}

/// Such as "fonts/font3".
QString fileStem(const ObjectKey &key)
{
    const QString kind = directiveFor(key).keyword.toLower();
    const QString stem = kind + "s/" + kind + QString::number(key.number);
    return key.page == 0 ? stem : stem + "-page" + QString::number(key.page);
}

/// Files that other programs can edit. They may not give the same bytes again.
std::vector<LoadedFile> editableFiles(const Model &model, const ObjectKey &key,
                                      const ImageSet &images)
{
    const QString stem = fileStem(key);
    if (key.kind == ObjectKind::Font)
        return {{stem + ".fxt", encodeFxt(images)}};
    if (key.kind == ObjectKind::Instrument || key.kind == ObjectKind::Animation
        || images.frames.size() > 2 || !images.frame(images.firstNumber)
        || !images.frame(images.lastNumber()))
        return {};

    // A two-colour pattern is drawn in other colours than its palette names.
    const ImageSet shown =
        key.kind == ObjectKind::Pattern && images.palette.size() == 2 ? ImageSet() : images;
    const char *format = model.hasColour() ? "png" : "bmp";
    std::vector<LoadedFile> files;
    for (const Frame &frame : images.frames) {
        files.push_back({stem + (files.empty() ? "." : "-pressed.") + format,
                         encodePictureFile(frameToImage(shown, frame), format)});
    }
    return files;
}

LoadedFile nativeFile(const Model &model, const FlashObject &object, const ImageSet &images)
{
    const QString stem = fileStem(object.key);
    if (model.imageCoding == ImageCoding::Blh)
        return object.key.kind == ObjectKind::Font ? LoadedFile{stem + ".fxt", encodeFxt(images)}
                                                   : LoadedFile{stem + ".blh", object.data};
    if (object.key.kind == ObjectKind::Instrument)
        return {stem + ".i16", instrumentFile(object.data)};
    const bool isTiles =
        object.key.kind == ObjectKind::Pattern || object.key.kind == ObjectKind::Border;
    return {stem + ".g16", isTiles ? *encodeG16(images) : object.data};
}

class Decompiler
{
public:
    explicit Decompiler(const Model &model)
        : m_model(model)
    {}

    DecompiledProject run(const QByteArray &title, const FlashImage &image)
    {
        m_lines << m_model.name + ' ' + bytesAsSource(title, windowsLetters()) << QString()
                << "CodeTable: 1"
                << '\'' + StockLetters.toString() + "' = $"
                       + hexText(StockLetterCodes.toByteArray()).replace(' ', ",$");
        if (m_model.hasColour())
            m_lines << QString("MaxSize: %1,%1,1").arg(MaxImageSide) << "Dithering: 0";

        std::optional<ObjectKind> previous;
        for (const FlashObject &object : image.objects()) {
            const ObjectKind kind = object.key.kind;
            if (std::exchange(previous, kind) != kind || isMacro(kind))
                m_lines.append(QString());
            if (isMacro(kind))
                addMacro(object);
            else if (kind == ObjectKind::String)
                m_lines.append(heading(object.key) + ", "
                               + bytesAsSource(object.data.left(object.data.size() - 1)));
            else
                addAsset(object);
        }

        // Empty macros are not stored, but calling one is no mistake.
        for (const ObjectKey &key : m_called) {
            const auto isSame = [&key](const FlashObject &each) {
                return each.key.kind == key.kind && each.key.number == key.number;
            };
            if (std::ranges::none_of(image.objects(), isSame))
                m_lines << QString() << heading(key);
        }

        const QByteArray source = *encodeText({m_lines.join("\r\n") + "\r\n"});
        m_project.files.insert(m_project.files.begin(), {"main.kmc", source});
        return std::move(m_project);
    }

private:
    void noteLoss(const ObjectKey &key, const QString &what)
    {
        m_project.losses.append(describe(key) + ": " + what);
    }

    bool gives(const FlashObject &object, const std::vector<LoadedFile> &files) const
    {
        if (files.empty())
            return false;
        const Result<Asset> asset =
            convertAsset({&m_model, object.key.kind, files, FaithfulOptions});
        return asset && asset->stored == object.data;
    }

    void addAsset(const FlashObject &object)
    {
        const Result<ImageSet> images = decodeStoredImages(m_model, object);
        if (!images) {
            noteLoss(object.key, images.message());
            return;
        }
        std::vector<LoadedFile> files = editableFiles(m_model, object.key, *images);
        if (!gives(object, files)) {
            files = {nativeFile(m_model, object, *images)};
            if (!gives(object, files))
                noteLoss(object.key, Tr::tr("it will be stored differently when built again"));
        }

        QString line = heading(object.key);
        for (const LoadedFile &file : files) {
            line += ", <" + QString(file.path).replace('/', '\\') + '>';
            m_project.files.push_back({file.path, file.bytes});
        }
        m_lines.append(line);
    }

    /// Source can put CR, LF or NUL into a text, where the display takes them for its end. Such a
    /// text goes on to the NUL before the next command.
    static void extendText(Decoded &decoded, QByteArrayView bytes)
    {
        Command &command = decoded.command;
        const auto &parameters = command.spec->parameters;
        if (parameters.empty() || !parameters.back().endsWithZero())
            return;
        const qsizetype start = encodeCommand(command).size() - 1 - command.data.size();
        const qsizetype next = bytes.indexOf(bytesOf({0, Escape}), start);
        const qsizetype end = next >= 0 ? next : bytes.endsWith('\0') ? bytes.size() - 1 : -1;
        if (bytes.front() == Escape && end >= start) {
            command.data = bytes.sliced(start, end - start).toByteArray();
            decoded.length = end + 1;
        }
    }

    void addMacro(const FlashObject &macro)
    {
        constexpr int CommentColumn = 48;
        m_lines.append(heading(macro.key));
        QByteArray rebuilt;
        for (QByteArrayView rest = macro.data; !rest.isEmpty();) {
            Decoded decoded = decodeCommand(m_model, rest);
            if (decoded.kind == Decoded::Kind::Incomplete)
                break;
            if (decoded.kind == Decoded::Kind::Command
                && decoded.command.spec->use != CommandUse::UploadOnly) {
                extendText(decoded, rest);
                rebuilt += encodeCommand(decoded.command);
                if (callsMacro(decoded.command.id()))
                    m_called.insert(decoded.command.calledMacro());
                const QString line =
                    ("    " + commandAsSource(decoded.command) + ' ').leftJustified(CommentColumn);
                m_lines.append(line + "; " + decoded.command.spec->help);
            }
            rest = rest.sliced(decoded.length);
        }
        if (rebuilt != macro.data)
            noteLoss(macro.key,
                     Tr::tr("it holds bytes that source cannot express, which are left out"));
    }

    const Model &m_model;
    QStringList m_lines;
    std::set<ObjectKey> m_called;
    DecompiledProject m_project;
};

} // namespace

Result<DecompiledProject> decompile(const Upload &upload)
{
    const Result<FlashImage> image = readImage(*upload.model, upload.memory, upload.layout);
    if (!image)
        return image.failure();
    return Decompiler(*upload.model).run(upload.title, *image);
}

Result<QString> writeProject(const DecompiledProject &project, const QString &folder)
{
    const Status written = writeWithoutReplacing(project.files, folder);
    return written ? Result<QString>(QDir(folder).filePath(project.files.front().path))
                   : written.failure();
}

} // namespace edip
