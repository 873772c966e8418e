#pragma once

#include "canvas/Tidying.h"
#include "canvas/objects/EditableKind.h"
#include "canvas/screens/Screens.h"
#include "compiler/assets/AssetCache.h"
#include "support/Helpers.h"
#include "support/Suite.h"

#include <stdexcept>

namespace edip::test {

/// A project in memory that gestures are made on: text in, text out.
struct Workshop {
    /// Without a text, the file is read.
    explicit Workshop(const QString &text,
                      QString path = projectPath("tests/cases/compiler/unsaved.kmc"))
        : mainFile(std::move(path))
    {
        if (!text.isEmpty())
            files.setUnsavedText(mainFile, text);
        rebuild();
        show(design->firstScreen().value());
    }

    void show(const ObjectKey &macro, const SceneView &view = {})
    {
        scene = std::make_shared<Scene>(sceneOf(design, macro, macro.page, view));
    }
    const SceneObject *object(int index) const { return &scene->objects().at(index); }
    QString text() const { return build->sourceTexts[mainFile]; }

    /// Throws if the gesture was refused, or leaves errors. Returns the main file from `mark` on.
    QString apply(const Result<Change> &change, const QString &mark = "Macro:")
    {
        const Result<Plan> plan = tried(change);
        if (!plan)
            throw std::runtime_error(plan.message().toStdString());
        for (const OutputFile &file : plan->files) {
            if (!files.isFile(file.path))
                files.setUnsavedBytes(file.path, file.contents);
        }
        for (const TextEdits &edits : plan->batches) {
            for (const TextEdit &edit : edits)
                files.setUnsavedText(edit.file,
                                     applyEdits(edit.file, build->sourceTexts[edit.file], edits));
            rebuild();
        }
        selection = plan->selection.value_or(selection);
        const ObjectKey macro = plan->macro.value_or(scene->macro());
        show(macro, plan->view.value_or(scene->view()));
        return text().mid(text().indexOf('\n', text().indexOf(mark)) + 1);
    }

    Result<Plan> tried(const Result<Change> &change) const
    {
        return planGesture(change, {design, files, options, scene, selection});
    }

    /// A gesture's followUps work on the selection.
    const SceneObject &select(int index)
    {
        selection = {object(index)->id};
        return *object(index);
    }

    const SceneObject &selected() const { return *scene->objectsWith(selection).at(0); }

    void rebuild()
    {
        build = std::make_shared<CompileResult>(compile(mainFile, files, options));
        if (!build->upload)
            throw std::runtime_error(diagnosticsText(*build).toStdString());
        design = Design::of(build);
    }

    QString mainFile;
    DiskFileSystem files;
    CompileOptions options{.cache = std::make_shared<AssetCache>(), .keepsIndex = true};
    SharedResult build;
    SharedDesign design;
    std::shared_ptr<Scene> scene;
    ObjectIds selection;
};

} // namespace edip::test
