#pragma once

#include "edit/Change.h"
#include "formats/fonts/TextLayout.h"

namespace edip {

struct Label {
    QString text;
    bool isSource = false; ///< It is made of constants or codes, and so is shown as it is written.
};

bool hasLabel(const Step &step);

/// Of a key, without the letter for its alignment; of a `ReadOut:`, its value's sample. One that
/// names a stored string is that string, on the scene's page, and a change is for that page alone.
/// `step` must be one of the scene's.
Label labelOf(const Scene &scene, const Step &step);

/// Which labels change if several show one stored string.
enum class LabelReach { ThisOne, AllThatShare };
Result<Change> setLabel(const Scene &scene, const Step &step, const Label &label,
                        LabelReach reach = LabelReach::ThisOne);

/// What to write before the words of a key, given its letter of alignment and its empty lines. An
/// empty label has nothing, and a C comes and goes so that it is not mistaken for a part of a word.
QString neededLabelStart(const QString &start, const QString &words);

/// None unless it is a key whose label is a plain string, and not empty.
std::optional<Alignment> alignmentOf(const Scene &scene, const Step &step);
Result<Change> setAlignment(const Scene &scene, const Step &step, Alignment alignment);

/// As one string, which is what a parameter of a part takes.
Result<QString> argumentSource(const Scene &scene, const QString &text);

/// In quotation marks. Fails for a character that has no code.
Result<QString> textAsSource(const Scene &scene, const QString &text);

} // namespace edip
