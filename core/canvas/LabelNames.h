#pragma once

#include <QString>

namespace edip {

/// The start of the name for a key with this label, in ASCII, since C has no other letters for the
/// host's header: "Zurueck" for "Zurück", "Digit7" for "7", "TempPlus" for "Temp +". Empty for a
/// label that cannot be spelt so.
QString nameStemOfLabel(const QString &label);

} // namespace edip
