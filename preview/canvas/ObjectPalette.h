#pragma once

#include "canvas/objects/NewObjects.h"

#include <QWidget>

#include <map>

class QToolButton;

namespace edip {

/// A button for each kind of object that the model has. One is chosen, or dragged to the canvas.
class ObjectPalette : public QWidget
{
    Q_OBJECT

public:
    explicit ObjectPalette(QWidget *parent = nullptr);

    void setModel(const Model &model);
    void choosePointer();

signals:
    /// None for the pointer.
    void chosen(std::optional<edip::NewObject> object);

protected:
    void resizeEvent(QResizeEvent * /*event*/) override { arrange(); }
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void arrange();
    QToolButton *addButton(const QString &name, const QString &title,
                           std::optional<NewObject> object);

    QToolButton *m_pointer;
    std::map<NewObject, QToolButton *> m_buttons;
    QList<QToolButton *> m_offered; ///< The pointer, and the buttons for this model.
    const Model *m_model = nullptr;
};

} // namespace edip
