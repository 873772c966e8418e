#include "preview/canvas/LabelField.h"

#include "canvas/ObjectLabels.h"
#include "canvas/objects/EditableKind.h"

#include <QAbstractScrollArea>
#include <QKeyEvent>
#include <QLineEdit>

namespace edip {
namespace {

class LabelField : public QLineEdit
{
public:
    LabelField(Sheet &sheet, QAbstractScrollArea &view, const Label &label)
        : QLineEdit(label.text, view.viewport())
        , m_sheet(sheet)
        , m_view(view)
        , m_isSource(label.isSource)
    {
        setObjectName("labelField");
        setAccessibleName(Tr::tr("Label"));
        setAlignment(Qt::AlignCenter);
    }

protected:
    void keyPressEvent(QKeyEvent *event) override
    {
        m_isDone = event->key() == Qt::Key_Escape;
        if (m_isDone || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            m_view.setFocus();
        else
            QLineEdit::keyPressEvent(event);
        event->accept(); // The view would take an arrow key for a nudge.
    }

    void focusOutEvent(QFocusEvent *event) override
    {
        QLineEdit::focusOutEvent(event);
        if (event->reason() == Qt::PopupFocusReason)
            return;
        hide();
        deleteLater();
        if (std::exchange(m_isDone, true))
            return;
        m_sheet.propose(forObject(
            [label = Label{text(), m_isSource}](const Scene &scene, const SceneObject &object) {
                return kindOf(object).relabel(scene, object, label);
            }));
    }

private:
    Sheet &m_sheet;
    QAbstractScrollArea &m_view;
    bool m_isSource;
    bool m_isDone = false;
};

} // namespace

void openLabelField(Sheet &sheet, QAbstractScrollArea &view, const QRect &area,
                    const QString &typed)
{
    const SceneObject &object = *sheet.selection().front();
    const std::optional<Label> label = kindOf(object).label(*sheet.scene(), object);
    if (!label)
        return;
    auto *field = new LabelField(sheet, view, *label);
    QRect box({}, field->sizeHint().expandedTo({area.width(), 0}));
    box.moveCenter(area.center());
    box.moveLeft(std::max(std::min(box.left(), view.viewport()->width() - box.width()), 0));
    field->setGeometry(box);
    field->selectAll();
    if (!typed.isEmpty())
        field->insert(typed);
    field->show();
    field->setFocus();
}

} // namespace edip
