#include "editor/assist/CompletionPopup.h"

#include "editor/source/SourceEditor.h"
#include "insight/AssetPicture.h"
#include "widgets/Thumbnails.h"

#include <QKeyEvent>
#include <QTimer>

namespace edip {

CompletionPopup::CompletionPopup(SourceEditor &editor, const BuildView &build)
    : QTreeWidget(&editor)
    , m_editor(editor)
    , m_build(build)
{
    setAccessibleName(tr("Completions"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize({40, 16});
    hide();
    editor.installEventFilter(this);
    editor.viewport()->installEventFilter(this);
    connect(this, &QTreeWidget::itemClicked, this, &CompletionPopup::accept);
}

void CompletionPopup::complete()
{
    refresh(Cause::Request);
    setCurrentItem(topLevelItem(0));
}

bool CompletionPopup::eventFilter(QObject *watched, QEvent *event)
{
    if (isAncestorOf(qobject_cast<QWidget *>(watched)))
        return QTreeWidget::eventFilter(watched, event);
    switch (event->type()) {
    case QEvent::FocusOut:
    case QEvent::MouseButtonPress:
    case QEvent::Wheel: hide(); return false;
    case QEvent::KeyPress: return takeKey(*static_cast<QKeyEvent *>(event));
    default: return false;
    }
}

bool CompletionPopup::takeKey(const QKeyEvent &key)
{
    const bool isReturn = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    if (isVisible() && (key.key() == Qt::Key_Tab || (isReturn && currentItem()))) {
        accept();
        return true;
    }
    if (isVisible() && (key.key() == Qt::Key_Down || (key.key() == Qt::Key_Up && currentItem()))) {
        const int row = indexOfTopLevelItem(currentItem()) + (key.key() == Qt::Key_Down ? 1 : -1);
        setCurrentItem(topLevelItem(std::clamp(row, 0, topLevelItemCount() - 1)));
        return true;
    }
    const bool isTyping = (!key.text().isEmpty() && key.text().front().isPrint())
                          || (isVisible() && key.key() == Qt::Key_Backspace);
    const bool wasVisible = isVisible();
    if (isTyping)
        QTimer::singleShot(0, this, [this] { refresh(Cause::Typing); });
    else if (key.key() != Qt::Key_Shift)
        hide();
    return wasVisible && key.key() == Qt::Key_Escape;
}

void CompletionPopup::refresh(Cause cause)
{
    const QString line = m_editor.cursorLineText();
    const int column = m_editor.cursorColumn();
    const Completions found = m_editor.isSource() && !m_editor.isReadOnly()
                                  ? completionsAt(m_build.result(), m_build.model(),
                                                  m_build.fileOf(m_editor), line, column)
                                  : Completions();
    const QString typed = line.mid(found.range.start, found.range.length());
    const bool isDone = std::ranges::any_of(found.items, [&typed](const Completion &item) {
        return item.text.compare(typed, Qt::CaseInsensitive) == 0;
    });
    const bool isWelcome = !isDone
                           && (typed.size() >= 2 || typed == "#" || found.suitsParameter
                               || line.left(column).endsWith('<'));
    if (found.items.empty() || (cause == Cause::Typing && !isWelcome)) {
        hide();
        return;
    }
    m_range = found.range;
    fill(found);
    place();
    show();
}

void CompletionPopup::fill(const Completions &completions)
{
    constexpr int MostItems = 400;
    clear();
    for (const Completion &completion : completions.items) {
        if (topLevelItemCount() == MostItems)
            break;
        auto *item = new QTreeWidgetItem(this, {completion.text, completion.detail});
        item->setForeground(1, palette().placeholderText());
        const QImage picture =
            completion.object ? assetPicture(m_build.result(), *completion.object) : QImage();
        if (completion.colour)
            item->setIcon(0, swatchIcon(*completion.colour));
        else if (!picture.isNull())
            item->setIcon(0, thumbnail(picture, iconSize()));
    }
    resizeColumnToContents(0);
}

void CompletionPopup::place()
{
    constexpr int MostRows = 9;
    const QSize size(std::min(m_editor.width() - 20, 64 * fontMetrics().averageCharWidth()),
                     std::min(topLevelItemCount(), MostRows) * sizeHintForRow(0)
                         + 2 * frameWidth());
    const QPoint word = m_editor.pointAt({m_editor.cursorLine(), m_range.start});
    const int below = word.y() + m_editor.textHeight(0);
    const bool fitsBelow = below + size.height() <= m_editor.height() || word.y() < size.height();
    setGeometry({QPoint(std::min(word.x(), m_editor.width() - size.width()),
                        fitsBelow ? below : word.y() - size.height()),
                 size});
}

void CompletionPopup::accept()
{
    const QString text = (currentItem() ? currentItem() : topLevelItem(0))->text(0);
    const int line = m_editor.cursorLine();
    hide();
    m_editor.apply({}, {TextEdit::replace({}, line, m_range, text)});
    const TextPosition end{line, m_range.start + static_cast<int>(text.size())};
    m_editor.select(end, end);
    if (text.endsWith('\\') || text.endsWith('/'))
        complete();
}

} // namespace edip
