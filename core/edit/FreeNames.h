#pragma once

#include "compiler/Compiler.h"

#include <QSet>

namespace edip {

/// Gives names for new constants, each of them once.
class FreeNames
{
public:
    explicit FreeNames(const CompileResult &build)
        : m_build(build)
    {}

    /// `stem` and `ending`, with a count between them if that name is taken.
    QString take(const QString &stem, const QString &ending = {});

private:
    const CompileResult &m_build;
    QSet<QString> m_taken;        ///< In upper case, as are the keys below.
    QHash<QString, int> m_counts; ///< The last that was tried, by stem and ending.
};

/// `stem` and the lowest number that makes a new name.
QString numberedName(const CompileResult &build, const QString &stem);

/// Whether the name is one that numberedName() could have made.
bool isNumberedName(const QString &name, const QString &stem);

} // namespace edip
