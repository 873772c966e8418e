#pragma once

#include "canvas/Names.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/objects/NewObjects.h"
#include "canvas/properties/Arguments.h"
#include "canvas/themes/NewProject.h"
#include "formats/pictures/PictureFile.h"
#include "host/PanelHost.h"
#include "support/Folder.h"
#include "support/Workshop.h"

#include <QRegularExpression>

namespace edip::test {

/// A new project with a theme, in a folder of its own.
struct ThemedShop : Folder, Workshop {
    explicit ThemedShop(ModelId model = ModelId::Tft70, std::optional<int> theme = 0)
        : Workshop({}, written(*this, modelFor(model), theme))
    {}

    static QString written(const Folder &folder, const Model &model, std::optional<int> theme)
    {
        *writeWithoutReplacing(
            *newProjectFiles(
                model, theme ? std::optional(stockThemes(model).at(*theme)) : std::nullopt, "p"),
            folder.folder.path());
        return folder.path();
    }

    using Workshop::build;

    /// Makes it what release 088a8ff began a project with, which has no `Screen:`.
    void beginAsReleased()
    {
        const SourceLocation heading = design->sourceOf(scene->macro()).definition;
        apply(Change{{TextEdit::replace(heading.file, heading.line, {0, 6}, "Macro"),
                      TextEdit::insertAfter(heading.file, heading.line, "    #AL 0,0\n    #DL")}});
    }

    /// It is the selection afterwards.
    const SceneObject &add(NewObject object, const QRect &area)
    {
        apply(place(*scene, object, area.topLeft(), area.bottomRight()));
        return selected();
    }

    const SceneObject &addKey(const QString &label, const QRect &area)
    {
        add(NewObject::Key, area);
        apply(setLabel(*scene, scene->mainStep(selected()), {label}));
        return selected();
    }

    ObjectKey addScreenNamed(const QString &name)
    {
        apply(addScreen(*design, std::nullopt));
        apply(setName(*scene, scene->macro(), name));
        return scene->macro();
    }

    int constant(const QString &name) const
    {
        return build->symbols.numbers.find(name)->value.value();
    }
    QString source(const QString &file = "p.kmc") const
    {
        return QString(build->sourceTexts[path(file)]).remove('\r');
    }

    /// The lines under a heading up to the next, with single blanks and no indentation.
    QString under(const QString &heading) const
    {
        static const QRegularExpression nextHeading("\n\n(?! )");
        QStringList lines;
        for (const QString &line :
             source().section(heading + '\n', 1).section(nextHeading, 0, 0).trimmed().split('\n'))
            lines.append(line.simplified());
        return lines.join('\n');
    }

    /// The same after the lines that a new screen starts with.
    QString addedTo(const QString &screen) const
    {
        return under("Screen: " + screen).split('\n').mid(2).join('\n');
    }

    bool shows(QPoint point, QRgb colour) const
    {
        return scene->picture().at(point.x(), point.y()) == toRgb565(colour);
    }
    QRgb rgb(const QString &role) const { return constant(role + "Rgb"); }
    Raster pictureOf(const ObjectKey &screen) const { return sceneOf(design, screen, 0).picture(); }
};

/// A project on a display, and a finger.
struct Finger {
    explicit Finger(const CompileResult &build)
        : display(build.upload.value())
    {
        display.start();
    }

    /// Without what the compiler has added for the runtime.
    QByteArray takeReplies() { return withoutReports(display.model(), display.takeReplies()); }

    void tap(QPoint point)
    {
        display.touch({TouchPhase::Down, point});
        display.touch({TouchPhase::Up, point});
        display.advance(Milliseconds(500));
    }

    Emulator display;
};

} // namespace edip::test
