#pragma once

#include "canvas/objects/NewObjects.h"

#include <QWidget>

#include <map>

class QLabel;
class QLineEdit;
class QScrollArea;
class QToolButton;

namespace edip {

/// A named button for each kind of object that the model has, in groups under a search field. One
/// is chosen, or dragged to the canvas.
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
    void keyPressEvent(QKeyEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void showMatches();
    void chooseFirstMatch();
    QToolButton *addButton(const QString &name, const QString &title,
                           std::optional<NewObject> object);

    QLineEdit *m_search;
    QScrollArea *m_scroller;
    QToolButton *m_pointer;
    std::map<PaletteGroup, QLabel *> m_headings;
    std::map<NewObject, QToolButton *> m_buttons;
    QToolButton *m_firstMatch = nullptr; ///< Null if the search finds nothing.
    const Model *m_model = nullptr;
};

} // namespace edip
