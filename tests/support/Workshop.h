#pragma once

#include "canvas/Change.h"
#include "canvas/Screens.h"
#include "compiler/assets/AssetCache.h"
#include "map/FirstScreen.h"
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
        show(firstScreen(*build).value());
    }

    void show(const ObjectKey &macro) { scene = std::make_shared<Scene>(build, macro, macro.page); }
    const SceneObject *object(int index) const { return &scene->objects().at(index); }
    QString text() const { return build->sourceTexts[mainFile]; }

    /// Throws if the gesture was refused, or leaves errors. Returns the main file from `mark` on.
    QString apply(const Result<Change> &change, const QString &mark = "Macro:")
    {
        if (!change)
            throw std::runtime_error(change.message().toStdString());
        for (const TextEdit &edit : change->edits)
            files.setUnsavedText(
                edit.file, applyEdits(edit.file, build->sourceTexts[edit.file], change->edits));
        const ObjectKey macro = change->macro.value_or(scene->macro());
        rebuild();
        show(macro);
        return text().mid(text().indexOf('\n', text().indexOf(mark)) + 1);
    }

    void rebuild()
    {
        build = std::make_shared<CompileResult>(compile(mainFile, files, options));
        if (!build->upload)
            throw std::runtime_error(diagnosticsText(*build).toStdString());
    }

    QString mainFile;
    DiskFileSystem files;
    CompileOptions options{.cache = std::make_shared<AssetCache>(), .keepsIndex = true};
    SharedResult build;
    std::shared_ptr<Scene> scene;
};

} // namespace edip::test
