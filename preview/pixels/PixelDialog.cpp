#include "preview/pixels/PixelDialog.h"

#include "preview/pixels/PixelGrid.h"
#include "preview/pixels/PixelToolBar.h"
#include "preview/pixels/SheetList.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QSpinBox>

namespace edip {

PixelDialog::PixelDialog(PixelDocument document, PixelPurpose purpose, Keeper keep, QWidget *parent)
    : QDialog(parent)
    , m_document(std::move(document))
    , m_purpose(std::move(purpose))
    , m_keep(std::move(keep))
    , m_grid(new PixelGrid)
    , m_tools(new PixelToolBar(m_document, *m_grid))
    , m_sheets(new SheetList(m_document, m_purpose.characters))
    , m_width(new QSpinBox)
    , m_height(new QSpinBox)
    , m_sample(named(new QLineEdit, "sampleText", tr("Sample text")))
    , m_preview(named(new QLabel, "pixelPreview", tr("Preview in its true size")))
{
    setWindowTitle(
        tr("%1[*] – Pixel Editor").arg(QString(m_purpose.name).replace("[*]", "[*][*]")));
    QScrollArea *sheet = scrollerAround(m_grid);
    sheet->setFocusPolicy(Qt::NoFocus);
    auto *position = new QLabel;
    QLabel *hint =
        makeTextLabel({}, tr("The left button or Space draws, the right button or Delete erases. "
                             "The arrow keys move the cursor."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    QDialogButtonBox *buttons = okCancelButtons(*this);
    buttons->setStandardButtons(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    addAction({}, QKeySequence::Save, this, &PixelDialog::accept);

    QLayout *sizeRow = makeSizeRow();
    sizeRow->addWidget(position);
    QBoxLayout *middle = columnOf({{sheet, 1}, sizeRow, makePreview()});
    QBoxLayout *body = rowOf({m_sheets, {middle, 1}});
    columnOf({m_tools, {body, 1}, rowOf({{hint, 1}, buttons})}, this);
    m_sheets->setVisible(m_document.isFont() || m_document.numbers().size() > 1);
    resize(QSize(860, 680).boundedTo(screen()->availableSize() - QSize(20, 60)));

    connect(m_tools, &PixelToolBar::changed, this, &PixelDialog::refresh);
    connect(m_sheets, &SheetList::changed, this, &PixelDialog::refresh);
    connect(m_grid, &PixelGrid::drawn, this, [this](const Raster &pixels) {
        m_document.setPixels(pixels);
        refresh();
    });
    connect(m_grid, &PixelGrid::cursorMoved, this, [this, sheet, position](QPoint pixel) {
        position->setText(tr("x %1, y %2").arg(pixel.x()).arg(pixel.y()));
        const QPoint point = m_grid->widgetPoint(pixel);
        sheet->ensureVisible(point.x(), point.y(), 0, 0);
    });
    refresh();
    m_grid->setFocus();
}

QLayout *PixelDialog::makeSizeRow()
{
    auto *row = new QHBoxLayout;
    const auto addBox = [&](QSpinBox *box, const QString &name, const QString &title) {
        auto *label = new QLabel(title);
        label->setBuddy(named(box, name, QString(title).remove('&')));
        box->setMinimum(1);
        box->setKeyboardTracking(false); // On the way from 16 to 20, a 2 would cut the picture.
        box->setEnabled(!m_purpose.hasFixedSize);
        row->addWidget(label);
        row->addWidget(box);
        connect(box, &QSpinBox::valueChanged, this, [this] {
            m_document.resize({m_width->value(), m_height->value()});
            refresh();
        });
    };
    const QSignalBlocker quietWidth(m_width);
    const QSignalBlocker quietHeight(m_height);
    addBox(m_width, "pixelWidth", m_document.isFont() ? tr("&Width of the glyph") : tr("&Width"));
    addBox(m_height, "pixelHeight",
           m_document.isFont() ? tr("H&eight of the font") : tr("H&eight"));
    row->addStretch();
    return row;
}

QWidget *PixelDialog::makePreview()
{
    constexpr int Margins = 24;
    m_preview->setToolTip(m_preview->accessibleName());
    m_preview->setAlignment(Qt::AlignCenter);
    QScrollArea *scroller = scrollerAround(m_preview);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFixedHeight(std::clamp(m_document.pixels().height(), 48, 128) + Margins);
    m_sample->setPlaceholderText(tr("Sample text"));
    m_sample->setMaxLength(200);
    m_sample->setText(tr("The quick brown fox 0123456789"));
    connect(m_sample, &QLineEdit::textChanged, this, &PixelDialog::refresh);

    auto *preview = new QWidget;
    columnOf({m_sample, scroller}, preview)->setContentsMargins({});
    m_sample->setVisible(m_document.isFont());
    return preview;
}

/// A font's sample starts with the current glyph, which the text may lack.
Raster PixelDialog::previewPixels() const
{
    if (m_purpose.isTiled)
        return tiledPixels(m_document.pixels(), {192, 48});
    if (!m_document.isFont())
        return m_document.pixels();
    QList<int> codes = {m_document.current(), ' ', ' '};
    for (const char32_t character : m_sample->text().toUcs4())
        codes.append(codeOf(m_purpose.characters, character)
                         .value_or(character <= '~' ? static_cast<int>(character) : -1));
    const Raster line = m_document.sample(codes);
    Raster paper(line.size() + QSize(8, 8));
    paper.paste({4, 4}, line);
    return paper;
}

void PixelDialog::refresh()
{
    const Raster &pixels = m_document.pixels();
    m_grid->showPixels(pixels);
    m_tools->refresh();
    m_sheets->refresh();
    for (const auto &[box, side] :
         {std::pair{m_width, pixels.width()}, {m_height, pixels.height()}}) {
        const QSignalBlocker quiet(box);
        box->setMaximum(std::max(m_purpose.largestSide, side));
        box->setValue(side);
    }
    m_preview->setPixmap(QPixmap::fromImage(inkImage(previewPixels())));
    setWindowModified(m_document.isModified());
}

/// Return ends a number that was typed, and must not close the dialog.
void PixelDialog::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
    else
        m_grid->setFocus();
}

void PixelDialog::accept()
{
    m_width->interpretText();
    m_height->interpretText();
    if (m_keep(m_document))
        QDialog::accept();
}

void PixelDialog::reject()
{
    const QMessageBox::StandardButton answer =
        !m_document.isModified()
            ? QMessageBox::Discard
            : ask(this, tr("Save the changes to %1?").arg(m_purpose.name),
                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Save)
        accept();
    else if (answer == QMessageBox::Discard)
        QDialog::reject();
}

} // namespace edip
