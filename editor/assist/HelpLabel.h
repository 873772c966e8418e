#pragma once

#include "language/LineHelp.h"

#include <QLabel>

namespace edip {

/// One line about the command under the cursor, with the current parameter marked.
class HelpLabel : public QLabel
{
    Q_OBJECT

public:
    explicit HelpLabel(QWidget *parent = nullptr);

    void showHelp(const std::optional<LineHelp> &help);
};

} // namespace edip
