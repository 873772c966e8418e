#include "preview/canvas/dialogs/IconDialog.h"

#include "canvas/pictures/IconSet.h"
#include "device/Tr.h"
#include "formats/pictures/svg/Svg.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QPushButton>
#include <QStringListModel>

namespace edip {
namespace {

constexpr int IconSide = 36;

/// Draws an icon when it is first seen, since there are two thousand.
class IconListModel : public QStringListModel
{
public:
    explicit IconListModel(QPalette palette)
        : m_palette(std::move(palette))
    {}

    QVariant data(const QModelIndex &index, int role) const override
    {
        const QString name = QStringListModel::data(index, Qt::EditRole).toString();
        if (role == Qt::DisplayRole || role == Qt::ToolTipRole)
            return QString(name).replace('_', ' ');
        if (role != Qt::DecorationRole)
            return QStringListModel::data(index, role);
        if (!m_pictures.contains(name))
            m_pictures[name] = iconPicture(name, m_palette);
        return m_pictures[name];
    }

private:
    QPalette m_palette;
    mutable QHash<QString, QIcon> m_pictures;
};

} // namespace

QIcon iconPicture(const QString &name, const QPalette &palette)
{
    const QByteArray drawing = name.isEmpty() ? QByteArray() : iconDrawing(name);
    Result<PictureFrame> drawn =
        drawing.isEmpty() ? Failure() : drawSvg(drawing, {2 * IconSide, 2 * IconSide});
    if (!drawn)
        return {};
    QPainter painter(&drawn->image);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(drawn->image.rect(), palette.text());
    painter.end();
    return QPixmap::fromImage(drawn->image);
}

std::optional<QString> askForIcon(QWidget *parent, const QString &current)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Choose an Icon"));
    dialog.resize(700, 480);
    auto *search = named(new QLineEdit, "iconSearch", Tr::tr("Search the icons"));
    search->setPlaceholderText(Tr::tr("Search, in English"));
    IconListModel model(dialog.palette());
    auto *list = new QListView;
    list->setAccessibleName(Tr::tr("Icons"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list->setUniformItemSizes(true);
    list->setIconSize({IconSide, IconSide});
    list->setGridSize({92, IconSide + 12 + list->fontMetrics().lineSpacing()});
    list->setModel(&model);
    QDialogButtonBox *buttons = okCancelButtons(dialog);
    columnOf({search, list, buttons}, &dialog);

    const auto showMatches = [&] {
        model.setStringList(findIcons(search->text()));
        list->setCurrentIndex(model.index(static_cast<int>(std::max<qsizetype>(
            search->text().isEmpty() ? model.stringList().indexOf(current) : 0, 0))));
        buttons->button(QDialogButtonBox::Ok)->setEnabled(model.rowCount() > 0);
    };
    showMatches();
    QObject::connect(search, &QLineEdit::textChanged, list, showMatches);
    QObject::connect(list, &QListView::doubleClicked, &dialog, &QDialog::accept);
    if (!current.isEmpty()) {
        QObject::connect(buttons->addButton(Tr::tr("No Icon"), QDialogButtonBox::ResetRole),
                         &QPushButton::clicked, &dialog, [&] {
                             list->setCurrentIndex({});
                             dialog.accept();
                         });
    }
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return list->currentIndex().data(Qt::EditRole).toString();
}

} // namespace edip
