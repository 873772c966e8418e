#pragma once

#include "design/Languages.h"

#include <QDialog>

class QComboBox;

namespace edip {

/// Asks which language to add, and which one the project has so far if that has no name.
class LanguageDialog : public QDialog
{
    Q_OBJECT

public:
    LanguageDialog(const std::vector<Language> &existing, QWidget *parent);

    const KnownLanguage &added() const;

    /// Null if page 0 has a name.
    const KnownLanguage *first() const;

private:
    QComboBox *m_added;
    QComboBox *m_first = nullptr;
};

} // namespace edip
