#include "testing/RecordedTest.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/TextFile.h"
#include "formats/pictures/PictureFile.h"
#include "language/TextEdit.h"
#include "testing/ScreenCheck.h"
#include "testing/ScriptRunner.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace edip {
namespace {

/// Notes in `outcome` what would correct a wrong screen, and the pictures of the first.
Status judgeScreen(const QImage &actual, const ScriptStep &step, const RoundingTolerance &tolerance,
                   TestOutcome &outcome)
{
    const QString &path = step.path;
    const ScreenCheck check = checkScreen(actual, readPictureFile(path), QFileInfo(path).fileName(),
                                          step.area, tolerance);
    if (check.verdict) {
        removeDifferenceFiles(path);
        return Done{};
    }

    // A file of another kind is not ours to overwrite.
    if (const Result<QByteArray> contents = encodePictureFor(actual, path))
        outcome.corrections.push_back({path, *contents});
    if (!outcome.failure) {
        outcome.expected = check.expected;
        outcome.actual = actual;
        outcome.difference = check.difference;
    }
    return check.verdict;
}

void waitUnlessCancelled(ScriptRunner &runner, Milliseconds duration,
                         const std::atomic_bool &isCancelled)
{
    constexpr Milliseconds Slice{1000};
    for (; duration.count() > 0 && !isCancelled; duration -= Slice)
        runner.advance(std::min(duration, Slice));
}

/// Keeps the line's comment.
TextEdit corrected(QStringView line, const SourceLocation &step, const QString &arguments)
{
    static const QRegularExpression beforeComment(R"((?:[^;"]++|"[^"]*+"?)*+)");
    auto end = static_cast<int>(beforeComment.match(line.toString()).capturedLength());
    while (line[end - 1].isSpace())
        --end;
    return TextEdit::replace(step.file, step.line, {step.range.end, end},
                             arguments.isEmpty() ? QString() : ' ' + arguments);
}

} // namespace

TestOutcome runTest(const QString &path, const TestSubject &subject,
                    const std::atomic_bool &isCancelled)
{
    const Result<QByteArray> bytes = readFile(path);
    if (!bytes)
        return {Diagnostic{Severity::Error, {path}, bytes.message()}};
    const Upload &upload = subject.upload;
    TextFile file = decodeText(*bytes);
    const Script script =
        parseScript(file.text, {*upload.model, subject.symbols, path, QFileInfo(path).path()});
    if (!script.errors.empty())
        return {script.errors.front()};
    if (script.steps.empty())
        return {Diagnostic{Severity::Error, {path, 1}, Tr::tr("the script has no steps")}};

    Emulator display(upload);
    display.start();
    ScriptRunner runner(display, {upload, subject.assets}, subject.panelFor(script));
    TestOutcome outcome{.script = *bytes};
    const QList<QStringView> lines = splitLines(file.text);
    TextEdits edits;
    for (const ScriptStep &step : script.steps) {
        runner.collectReplies();
        const QByteArray replies = runner.uncheckedReplies();
        Status status = Done{};
        const bool awaitsScreen = step.kind == ScriptStep::Kind::WaitScreen;
        if (awaitsScreen && !isCancelled)
            runner.awaitScreen(step);
        if (awaitsScreen || step.kind == ScriptStep::Kind::ExpectScreen)
            status = judgeScreen(screenImage(display), step, runner.tolerance(), outcome);
        else if (step.kind == ScriptStep::Kind::Wait)
            waitUnlessCancelled(runner, step.duration, isCancelled);
        else if (step.kind != ScriptStep::Kind::Screen)
            status = runner.run(step);
        if (!status && step.kind == ScriptStep::Kind::ExpectReply)
            edits.push_back(
                corrected(lines[step.location.line - 1], step.location, hexText(replies)));
        if (!status && step.kind == ScriptStep::Kind::ExpectValue && runner.host()) {
            edits.push_back(corrected(lines[step.location.line - 1], step.location,
                                      valueStepText(subject.symbols.values[step.value],
                                                    runner.host()->content(step.value))));
        }
        if (!status && !outcome.failure)
            outcome.failure = {Severity::Error, step.location, status.message()};
    }
    if (!edits.empty()) {
        file.text = applyEdits(path, file.text, edits);
        outcome.corrections.push_back({path, *encodeText(file)});
    }
    return outcome;
}

Status writeTestFiles(const std::vector<OutputFile> &files, const QString &folder)
{
    for (const OutputFile &file : files) {
        if (!liesWithin(file.path, folder))
            return Failure{Tr::tr("%1 lies outside %2").arg(file.path, folder)};
    }
    return writeFiles(files);
}

} // namespace edip
