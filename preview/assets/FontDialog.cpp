#include "preview/assets/FontDialog.h"

#include "compiler/assets/fonts/StockTypefaces.h"
#include "compiler/sources/StockLibrary.h"
#include "formats/Characters.h"
#include "formats/fonts/Sfnt.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/Thumbnails.h"
#include "widgets/ToolWidgets.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace edip {
namespace {

constexpr int PathRole = Qt::UserRole;
constexpr int FaceRole = Qt::UserRole + 1;

void insertTypeface(QComboBox &box, int row, const QString &title, const QString &path,
                    const QString &face = {})
{
    box.insertItem(row, title, path);
    box.setItemData(row, face, FaceRole);
}

} // namespace

FontDialog::FontDialog(const BuildView &build, const QString &path, int page, QWidget *parent)
    : QDialog(parent)
    , m_build(build)
    , m_page(page)
    , m_colours(FontDraft::usualFor(build.result()))
    , m_typefaceBox(named(new QComboBox, "typeface", tr("Typeface")))
    , m_secondBox(named(new QComboBox, "second"))
    , m_heightBox(new QSpinBox)
    , m_smoothBox(new QCheckBox(tr("&Smooth")))
    , m_charactersBox(named(new QComboBox, "characters"))
    , m_preview(named(new QLabel, "preview"))
    , m_summary(makeTextLabel("summary"))
    , m_buttons(okCancelButtons(*this))
{
    setWindowTitle(tr("Add Font"));
    addTypefaces();
    m_typefaceBox->setCurrentIndex(m_typefaceBox->findData(m_colours.path));
    m_heightBox->setRange(4, build.model().maxFontHeight);
    m_heightBox->setValue(m_colours.height);
    m_smoothBox->setChecked(m_colours.isSmooth);
    m_smoothBox->setEnabled(build.model().hasColour());
    if (!path.isEmpty())
        offerFile(path);
    m_charactersBox->setEditable(true);
    m_charactersBox->addItems({QString(), "0123456789", "0123456789 +-.,:%"});
    m_charactersBox->lineEdit()->setPlaceholderText(tr("ASCII, and what the project's texts use"));
    layOut();

    for (QComboBox *box : {m_typefaceBox, m_secondBox})
        connect(box, &QComboBox::currentIndexChanged, this, &FontDialog::showPreview);
    connect(m_charactersBox, &QComboBox::currentTextChanged, this, &FontDialog::showPreview);
    connect(m_smoothBox, &QCheckBox::toggled, this, &FontDialog::showPreview);
    connect(m_heightBox, &QSpinBox::valueChanged, this, &FontDialog::showPreview);
    showPreview();
}

void FontDialog::addTypefaces()
{
    m_secondBox->addItem(tr("None"));
    const QDir stock(stockTypefaceFolder());
    for (const QString &name : stock.entryList()) {
        const QString title = tr("%1 (built in)").arg(openStockTypeface(name)->fullName());
        insertTypeface(*m_typefaceBox, m_typefaceBox->count(), title, stock.filePath(name));
        if (fallbackTypefaces().contains(name))
            m_secondBox->addItem(title, stock.filePath(name));
    }
    m_typefaceBox->insertSeparator(m_typefaceBox->count());

    QMap<QString, const InstalledFont *> byName;
    for (const InstalledFont &font : installedFonts()) {
        if (isOutlineFontName(font.path) && font.pixelHeights.isEmpty())
            byName.insert(font.fullName.toCaseFolded(), &font);
    }
    for (const InstalledFont *font : std::as_const(byName)) {
        insertTypeface(*m_typefaceBox, m_typefaceBox->count(), font->fullName, font->path,
                       font->faceName);
    }
}

/// With each of its faces. A damaged file is listed too, so that the preview says what is wrong.
void FontDialog::offerFile(const QString &path)
{
    const Result<QByteArray> bytes = readFile(path);
    const Result<Typeface> first = bytes ? Typeface::fromBytes(*bytes) : bytes.failure();
    int row = 0;
    for (const int index : first ? first->facesOfFile() : QList<int>{0}) {
        const Result<Typeface> face = index == 0 ? first : Typeface::open(path, index);
        const QString faceName = face ? face->faceName() : QString();
        const QString name = face && faceName.isEmpty() ? face->fullName() : faceName;
        insertTypeface(*m_typefaceBox, row++,
                       QString(name + " (" + QFileInfo(path).fileName() + ')').trimmed(), path,
                       faceName);
    }
    if (first && !first->pixelHeights().isEmpty()) {
        m_heightBox->setValue(first->pixelHeights().front());
        m_smoothBox->setChecked(false);
    }
    m_typefaceBox->setCurrentIndex(0);
}

QPushButton *FontDialog::makeColourButton(QRgb FontDraft::*colour, const QString &title)
{
    auto *button = new QPushButton(swatchIcon(m_colours.*colour), title);
    button->setAutoDefault(false);
    button->setEnabled(m_smoothBox->isChecked());
    connect(m_smoothBox, &QCheckBox::toggled, button, &QWidget::setEnabled);
    connect(button, &QPushButton::clicked, this, [this, button, colour] {
        if (const QColor chosen = QColorDialog::getColor(m_colours.*colour, this); chosen.isValid())
            m_colours.*colour = chosen.rgb();
        button->setIcon(swatchIcon(m_colours.*colour));
        showPreview();
    });
    return button;
}

void FontDialog::layOut()
{
    m_typefaceBox->setMaxVisibleItems(24);
    m_secondBox->setToolTip(tr("For the characters that the first lacks"));
    m_preview->setAlignment(Qt::AlignTop);

    auto *browse = new QPushButton(tr("&File…"));
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, windowTitle(), QFileInfo(m_build.result().sourceFiles.value(0)).path(),
            tr("Typefaces (*.ttf *.otf *.ttc *.bdf *.pcf *.pcf.gz *.TTF *.OTF *.TTC *.BDF *.PCF)"));
        if (!path.isEmpty())
            offerFile(path);
    });
    QPushButton *ink = makeColourButton(&FontDraft::ink, tr("&Ink…"));
    QPushButton *background = makeColourButton(&FontDraft::background, tr("&Background…"));

    auto *form = new QFormLayout(this);
    form->addRow(tr("Typeface"), rowOf({{m_typefaceBox, 1}, browse}));
    form->addRow(tr("S&econd typeface"), m_secondBox);
    form->addRow(tr("&Height in pixels"), m_heightBox);
    form->addRow(tr("Edges"), rowOf({m_smoothBox, ink, background, Spacer}));
    form->addRow(tr("&Characters"), m_charactersBox);
    form->addRow(scrollerAround(m_preview));
    form->addRow(m_summary);
    form->addRow(m_buttons);
    resize(620, 540);
}

FontDraft FontDialog::draft() const
{
    return {.path = m_typefaceBox->currentData(PathRole).toString(),
            .face = m_typefaceBox->currentData(FaceRole).toString(),
            .height = m_heightBox->value(),
            .isSmooth = m_smoothBox->isChecked(),
            .ink = m_colours.ink,
            .background = m_colours.background,
            .onlyCharacters = m_charactersBox->currentText(),
            .secondPath = m_secondBox->currentData(PathRole).toString()};
}

void FontDialog::showPreview()
{
    const Result<AssetLine> line = draft().line(m_build.result(), m_page);
    const Result<SharedResult> trial = line ? m_build.tryEdits({line->edit}) : line.failure();
    const bool isUsable = trial && (*trial)->fonts.contains(line->key);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(isUsable);
    if (!isUsable) {
        m_preview->clear();
        m_summary->setText(trial ? tr("Mend the project's errors first.") : trial.message());
        return;
    }

    const FontPreview preview = previewFont(**trial, line->key);
    m_preview->setPixmap(QPixmap::fromImage(preview.picture));
    QStringList notes = {
        tr("As %1 it takes %2 bytes.").arg(describe(line->key)).arg(preview.bytes)};
    if ((*trial)->upload)
        notes.front() +=
            ' ' + tr("The project then has %1.").arg(describeMemoryUse(*(*trial)->upload));
    if (!preview.lacking.empty())
        notes.append(tr("It lacks %1.").arg(describeCharacters(preview.lacking)));
    m_summary->setText(notes.join('\n'));
}

} // namespace edip
