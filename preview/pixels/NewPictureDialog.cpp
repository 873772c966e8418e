#include "preview/pixels/NewPictureDialog.h"

#include "formats/pictures/Tiles.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace edip {

NewPictureDialog::NewPictureDialog(const Model &model, QWidget *parent)
    : QDialog(parent)
    , m_kind(new QComboBox)
    , m_width(new QSpinBox)
    , m_height(new QSpinBox)
{
    constexpr int UsualSide = 32;
    setWindowTitle(tr("New Pixel Picture"));
    m_kind->addItem(tr("Picture"), static_cast<int>(ObjectKind::Picture));
    if (!model.hasBuiltInShapes)
        m_kind->addItem(tr("Pattern of 8x8 pixels"), static_cast<int>(ObjectKind::Pattern));
    m_kind->setEnabled(m_kind->count() > 1);

    auto *form = new QFormLayout(this);
    const auto addRow = [form](const QString &title, const QString &name, QWidget *field) {
        form->addRow(title, named(field, name, QString(title).remove('&')));
    };
    addRow(tr("&Kind"), "pictureKind", m_kind);
    addRow(tr("&Width"), "pictureWidth", m_width);
    addRow(tr("H&eight"), "pictureHeight", m_height);
    form->addRow(okCancelButtons(*this));

    const auto offerSizes = [this, longest = model.size.width()] {
        const bool isPattern = kind() == ObjectKind::Pattern;
        for (QSpinBox *box : {m_width, m_height}) {
            box->setRange(1, longest);
            box->setValue(isPattern ? PatternSize.width() : UsualSide);
            box->setEnabled(!isPattern);
        }
    };
    offerSizes();
    connect(m_kind, &QComboBox::currentIndexChanged, this, offerSizes);
}

ObjectKind NewPictureDialog::kind() const
{
    return static_cast<ObjectKind>(m_kind->currentData().toInt());
}

QSize NewPictureDialog::pictureSize() const
{
    return {m_width->value(), m_height->value()};
}

} // namespace edip
