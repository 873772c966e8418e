#pragma once

#include <QHash>
#include <QString>

namespace edip {

/// The texts of the driver's files that depend on the project's names and numbers.
struct DriverProject {
    void addFunction(const QString &comment, const QString &signature, const QString &body);

    QString header;     ///< `edip_project.h`
    QString source;     ///< `edip_project.c`
    QString features;   ///< `edip_features.h`
    QString characters; ///< What `edip_characters.c` has besides its include.
};

/// An enum whose members start with its name. A name that another value has taken gets a number.
class EnumText
{
public:
    EnumText(QString type, QString comment)
        : m_type(std::move(type))
        , m_comment(std::move(comment))
    {}

    /// Returns the member's identifier.
    QString add(const QString &name, int value, const QString &remark = {});

    bool isEmpty() const { return m_values.isEmpty(); }
    QString text() const;

private:
    QString m_type;
    QString m_comment;
    QHash<QString, int> m_values;
    QString m_members;
};

/// A constant array in EDIPDRV_ROM.
QString romTable(const QString &type, const QString &name, const QString &rows);
QString tableRow(const QByteArray &bytes, const QString &remark = {});
QString byteRows(const QByteArray &bytes);

} // namespace edip
