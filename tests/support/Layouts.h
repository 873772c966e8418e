#pragma once

#include "formats/flash/MeasuredLayout.h"
#include "support/Suite.h"

#include <QRandomGenerator>

namespace edip::test {

/// Unless `movesAll`, the directories that the vendor's files confirm stay where they are.
inline FlashLayout shuffledLayout(quint32 seed, bool movesAll = false)
{
    QRandomGenerator random(seeded(seed));
    FlashLayout layout;
    for (int round = 0; round < 100; ++round) {
        ObjectKind &one = layout.directories.at(random.bounded(16));
        ObjectKind &other = layout.directories.at(random.bounded(16));
        if (movesAll || (!MeasuredLayout().confirms(one) && !MeasuredLayout().confirms(other)))
            std::swap(one, other);
    }
    return layout;
}

} // namespace edip::test
