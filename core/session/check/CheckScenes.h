#pragma once

#include "device/Model.h"

#include <QByteArrayList>
#include <QRect>

#include <vector>

namespace edip {

/// A few commands whose pixels or replies settle an assumption of docs/fidelity.md. None depends on
/// what the display has stored, or on the look of its ROM's font: texts are made of spaces.
struct CheckScene {
    enum class Judgement {
        Equal,        ///< Pixels and replies must be the emulator's.
        BorrowBorder, ///< The same, after the emulator has got the display's border 1.
        EqualHalves,  ///< The display's own left and right halves must be equal.
        ByEye,        ///< Our drawings stand in for the ROM's, so only a person can compare.
    };

    QString name;  ///< The same in every language; it names the pictures.
    QString topic; ///< The row of docs/fidelity.md.
    QString claim;
    QByteArrayList commands;
    QRect area;
    Judgement judgement = Judgement::Equal;
};

std::vector<CheckScene> scenesFor(const Model &model);

} // namespace edip
