#pragma once

#include "compiler/panel/PanelSurvey.h"

#include <QSet>

namespace edip {

/// Tells the runtime what a display keeps to itself: that a menu is open, which values must not be
/// painted over; which edit box is active, since setting a box takes the keys from it; and that a
/// key has drawn itself over values.
///
/// A finger causes these through touch codes. Where the source has 0 for one, it gets a free code.
class FocusReports
{
public:
    FocusReports(const PanelSource &source, const Panel &panel);

    /// What takes the place of a command's own bytes. None if they stay.
    std::optional<QByteArray> bytesFor(const Command &command) const;

    /// What one of the source's macros has to send first.
    QByteArray openingOf(const ObjectKey &macro) const;

    /// The touch macros that the source lacks.
    void addMacros(FlashImage &image) const;

    bool hasMenus() const { return m_hasMenus; }

private:
    struct Hook {
        const char *parameter;
        QByteArray report;
    };

    QByteArray report(ReplyKind kind, int number) const;
    std::vector<Hook> hooksOf(const Command &command) const;

    const PanelSource &m_source;
    bool m_hasBoundBoxes = false;
    bool m_hasMenus = false;
    QSet<QByteArray> m_keysUnderValues;      ///< By their bytes.
    std::map<int, QByteArrayList> m_reports; ///< By the source's codes.
    std::map<QByteArray, int> m_freeCodes;   ///< By their reports.
};

} // namespace edip
