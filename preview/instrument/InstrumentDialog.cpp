#include "preview/instrument/InstrumentDialog.h"

#include "formats/pictures/G16.h"
#include "formats/pictures/PictureFile.h"
#include "instrument/InstrumentPainting.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/PictureView.h"
#include "widgets/Thumbnails.h"
#include "widgets/ToolWidgets.h"

#include <QColorDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace edip {

InstrumentDialog::InstrumentDialog(InstrumentDesign design, Keeper keep, QWidget *parent)
    : QDialog(parent)
    , m_design(std::move(design))
    , m_keep(std::move(keep))
    , m_preview(new PictureView(tr("Preview")))
    , m_needle(new QSlider(Qt::Horizontal))
    , m_size(makePlainLabel("instrumentSize"))
{
    setWindowTitle(tr("Instrument Designer"));
    auto *numbers = new QFormLayout;
    auto *looks = new QFormLayout;
    for (QFormLayout *form : {numbers, looks})
        form->setHorizontalSpacing(8);
    addNumbers(*numbers);
    addLooks(*looks);
    m_preview->setMinimumSize(340, 350);
    m_needle->setAccessibleName(tr("Needle in the preview"));
    m_needle->setRange(0, 100);
    m_needle->setValue(60);
    connect(m_needle, &QSlider::valueChanged, this, &InstrumentDialog::refresh);

    auto *grid = new QGridLayout(this);
    grid->setHorizontalSpacing(18);
    grid->addLayout(numbers, 0, 0);
    grid->addLayout(looks, 0, 1);
    grid->addLayout(columnOf({{m_preview, 1}, m_needle}), 0, 2);
    grid->addWidget(m_size, 1, 0, 1, 3);
    grid->addWidget(okCancelButtons(*this), 2, 0, 1, 3);
    grid->setColumnStretch(2, 1);

    m_measuring.setSingleShot(true);
    m_measuring.setInterval(std::chrono::milliseconds(400));
    connect(&m_measuring, &QTimer::timeout, this, [this] {
        const Result<QByteArray> file = makeInstrumentFile(m_design);
        m_size->setText(file ? tr("%1 bytes in the display").arg(instrumentBody(*file)->size())
                             : file.message());
    });
    refresh();
}

void InstrumentDialog::addNumbers(QFormLayout &form)
{
    for (const DesignSetting<int> &setting : instrumentNumbers()) {
        auto *box = named(new QSpinBox, setting.name);
        box->setRange(setting.range.minimum, setting.range.maximum);
        box->setValue(m_design.*setting.member);
        if (setting.name.endsWith("Angle"))
            box->setToolTip(tr("In degrees, clockwise from the top"));
        connect(box, &QSpinBox::valueChanged, this, [this, member = setting.member](int value) {
            m_design.*member = value;
            refresh();
        });
        form.addRow(setting.title, box);
    }
}

void InstrumentDialog::addLooks(QFormLayout &form)
{
    for (const DesignSetting<QString> &setting : instrumentTexts()) {
        auto *line = named(new QLineEdit(m_design.*setting.member), setting.name);
        if (setting.member == &InstrumentDesign::labels)
            line->setPlaceholderText(tr("The values, or a|b|c"));
        line->setMinimumWidth(fontMetrics().horizontalAdvance(line->placeholderText() + "MM"));
        connect(line, &QLineEdit::textChanged, this,
                [this, member = setting.member](const QString &text) {
                    m_design.*member = text;
                    refresh();
                });
        form.addRow(setting.title, line);
    }
    const auto addButton = [&form](const QString &name, const QString &title, const QString &text) {
        auto *button = named(new QPushButton(text), name);
        button->setAutoDefault(false);
        form.addRow(title, button);
        return button;
    };
    for (const DesignSetting<QRgb> &setting : instrumentColours()) {
        QPushButton *button = addButton(setting.name, setting.title, tr("Choose…"));
        button->setAccessibleName(setting.title);
        button->setIcon(swatchIcon(m_design.*setting.member));
        connect(button, &QPushButton::clicked, this, [this, button, member = setting.member] {
            if (const QColor colour = QColorDialog::getColor(m_design.*member, this);
                colour.isValid())
                m_design.*member = colour.rgb();
            button->setIcon(swatchIcon(m_design.*member));
            refresh();
        });
    }
    connect(addButton("background", tr("Background"), tr("Picture…")), &QPushButton::clicked, this,
            &InstrumentDialog::chooseBackground);
    connect(addButton("noBackground", {}, tr("No Picture")), &QPushButton::clicked, this, [this] {
        m_design.background = {};
        refresh();
    });
}

void InstrumentDialog::chooseBackground()
{
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Background Picture"), {}, tr("Pictures (*.png *.bmp *.jpg *.jpeg *.gif *.tga)"));
    if (path.isEmpty())
        return;
    const Result<QImage> picture = readPictureFile(path);
    if (!okOrComplain(this, path, picture))
        return;
    constexpr QSize Largest(InstrumentDesign::Sides.maximum, InstrumentDesign::Sides.maximum);
    m_design.background = picture->scaled(picture->size().boundedTo(Largest), Qt::IgnoreAspectRatio,
                                          Qt::SmoothTransformation);
    refresh();
}

void InstrumentDialog::refresh()
{
    m_preview->setPicture(
        paintInstrument(m_design, m_needle->value() * (m_design.positions - 1) / 100));
    m_measuring.start();
}

void InstrumentDialog::accept()
{
    const Result<QByteArray> file = makeInstrumentFile(m_design);
    if (!file)
        m_size->setText(file.message());
    else if (m_keep(*file))
        QDialog::accept();
}

} // namespace edip
