#include "editor/assist/CharacterPicker.h"

#include "compiler/SingleLine.h"
#include "device/Bytes.h"
#include "formats/Characters.h"
#include "insight/AssetPicture.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/Thumbnails.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>
#include <QTimer>

namespace edip {

CharacterPicker::CharacterPicker(const QString &literal, ShownFont font, Symbols symbols,
                                 QWidget *parent)
    : QDialog(parent)
    , m_font(std::move(font))
    , m_symbols(std::move(symbols))
    , m_quote(literal.startsWith('\'') ? '\'' : '"')
    , m_text(new QLineEdit(literal.sliced(1).chopped(1)))
    , m_preview(new QLabel)
{
    m_text->setAccessibleName(tr("Text"));
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_preview->setTextFormat(Qt::PlainText);
    auto *glyphs = new QListWidget;
    glyphs->setAccessibleName(tr("Characters of the font"));
    glyphs->setViewMode(QListView::IconMode);
    glyphs->setMovement(QListView::Static);
    glyphs->setResizeMode(QListView::Adjust);
    const Font &images = m_font.asset().images;
    glyphs->setIconSize((images.size() * 2).boundedTo({48, 48}).expandedTo({24, 24}));
    glyphs->setSpacing(2);
    for (int code = std::max(images.firstNumber, 1); code <= images.lastNumber(); ++code) {
        if (images.frame(code))
            new QListWidgetItem(thumbnail(textPicture(images, bytesOf({code})), glyphs->iconSize()),
                                QString::number(code), glyphs);
    }

    columnOf({m_text, m_preview, {glyphs, 1}, okCancelButtons(*this)}, this);
    resize(640, 460);

    const auto insertItem = [this](const QListWidgetItem *item) { insert(item->text().toInt()); };
    connect(glyphs, &QListWidget::itemClicked, this, insertItem);
    auto *space = new QShortcut(Qt::Key_Space, glyphs, [glyphs, insertItem] {
        if (glyphs->currentItem())
            insertItem(glyphs->currentItem());
    });
    space->setContext(Qt::WidgetShortcut);
    connect(m_text, &QLineEdit::textChanged, this, &CharacterPicker::showPreview);
    showPreview();
    QTimer::singleShot(0, m_text, &QLineEdit::deselect);
}

QString CharacterPicker::source() const
{
    const QString empty(2, m_quote);
    QString text = m_quote + m_text->text() + m_quote;
    text.replace(',' + empty + ',', ",");
    if (text.startsWith(empty + ','))
        text.remove(0, 3);
    if (text.endsWith(',' + empty))
        text.chop(3);
    return text;
}

std::optional<char32_t> CharacterPicker::characterFor(int code) const
{
    const CodeTable table = m_symbols.codeTables.value(m_symbols.codeTable);
    if (const QChar mapped = table.key(static_cast<char>(code)); !mapped.isNull())
        return mapped.unicode();
    const CharactersByCode &shown = m_font.asset().legend.characters;
    if (code > '~' && m_font.isFitted() && shown.contains(code) && QChar::isPrint(shown.at(code)))
        return shown.at(code);

    // Beyond ASCII a Windows letter would give the right code, but look like another character.
    const QChar plain(code);
    return code >= ' ' && code <= '~' && plain != m_quote && !table.contains(plain)
               ? std::optional<char32_t>(code)
               : std::nullopt;
}

void CharacterPicker::insert(int code)
{
    const std::optional<char32_t> character = characterFor(code);
    m_text->insert(character ? textOf(*character) : m_quote + QString(",%1,").arg(code) + m_quote);
}

void CharacterPicker::showPreview()
{
    const Model &model = allModels().front();
    const AssembledLine line = assembleLine(model, QString("#ZT " + source()), m_symbols);
    findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok)->setEnabled(!line.error);
    if (line.error) {
        m_preview->setText(line.error->message);
        return;
    }
    const QImage picture = m_font.pictureOf(line.assembled.text);
    m_preview->setPixmap(thumbnail(picture, (picture.size() * 2).boundedTo({600, 100})));
}

} // namespace edip
