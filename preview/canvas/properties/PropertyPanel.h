#pragma once

#include "canvas/properties/Fields.h"
#include "preview/canvas/Sheet.h"

#include <QScrollArea>

namespace edip {

/// The fields of what is selected. Its widgets stay while their values change, and so does the
/// focus.
class PropertyPanel : public QScrollArea
{
    Q_OBJECT

public:
    explicit PropertyPanel(Sheet &sheet, QWidget *parent = nullptr);

    void refresh();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void rebuild();
    QWidget *makeEditor(std::size_t index);
    const Field *fieldOf(const QWidget *editor) const;
    void commit(const QWidget *editor, const FieldValue &value);
    void press(const QWidget *button);

    Sheet &m_sheet;
    Fields m_fields;
    QList<QWidget *> m_editors; ///< One for each field.
    bool m_isRefreshing = false;
    bool m_hasDetails = false;
    bool m_showsDetails = false;
};

} // namespace edip
