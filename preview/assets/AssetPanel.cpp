#include "preview/assets/AssetPanel.h"

#include "insight/AssetPicture.h"
#include "insight/Lookup.h"
#include "widgets/Layouts.h"
#include "widgets/Thumbnails.h"
#include "widgets/ToolWidgets.h"

#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QSpinBox>
#include <QToolButton>

namespace edip {
namespace {

std::vector<std::pair<ObjectKind, QString>> kindNames()
{
    using enum ObjectKind;
    return {{Font, AssetPanel::tr("Font")},
            {Picture, AssetPanel::tr("Picture")},
            {Button, AssetPanel::tr("Button")},
            {Border, AssetPanel::tr("Border")},
            {Pattern, AssetPanel::tr("Pattern")},
            {Animation, AssetPanel::tr("Animation")},
            {Instrument, AssetPanel::tr("Instrument")},
            {String, AssetPanel::tr("String")}};
}

/// A string belongs to no font, and may be in any language.
QImage pictureOf(const CompileResult &build, const ObjectKey &key, const QListWidget &list)
{
    if (key.kind != ObjectKind::String)
        return assetPicture(build, key);
    QImage picture(list.iconSize().width(), list.fontMetrics().height(), QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setFont(list.font());
    painter.drawText(picture.rect(), Qt::AlignCenter,
                     list.fontMetrics().elidedText(readableText(build.sourceMap.at(key).text),
                                                   Qt::ElideRight, picture.width()));
    return picture;
}

} // namespace

AssetPanel::AssetPanel(const BuildView &build, QWidget *parent)
    : QWidget(parent)
    , m_build(build)
    , m_kind(named(new QComboBox, "assetKind", tr("Kind of asset")))
    , m_page(named(new QSpinBox, "assetPage", tr("Page")))
    , m_gauge(new FillGauge)
    , m_list(named(new QListWidget, "assetList", tr("Assets")))
{
    setAcceptDrops(true);
    m_kind->addItem(tr("All kinds"));
    for (const auto &[kind, name] : kindNames())
        m_kind->addItem(name, static_cast<int>(kind));
    m_page->setPrefix(tr("Page "));
    m_gauge->setAccessibleName(tr("Use of the flash"));
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize({96, 48});
    m_list->setGridSize({124, 56 + 2 * fontMetrics().lineSpacing()});
    m_list->setAcceptDrops(false);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    auto *add = new QToolButton;
    add->setText(tr("Add"));
    add->setToolTip(tr("Or drop a file here"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));

    QBoxLayout *row = rowOf({m_kind, m_page, add, {m_gauge, 1}});
    QBoxLayout *layout = columnOf({row, {m_list, 1}}, this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);

    connect(add->menu(), &QMenu::aboutToShow, this, [this, add] { fillAddMenu(*add->menu()); });
    connect(m_kind, &QComboBox::currentIndexChanged, this, &AssetPanel::refresh);
    connect(m_page, &QSpinBox::valueChanged, this, &AssetPanel::refresh);
    connect(m_list, &QWidget::customContextMenuRequested, this, &AssetPanel::showContextMenu);
    connect(m_list, &QListWidget::itemActivated, this, [this](const QListWidgetItem *item) {
        emit chosen(ObjectKey(m_shown.at(m_list->row(item)).key));
    });
}

int AssetPanel::page() const
{
    return m_page->value();
}

void AssetPanel::refresh()
{
    if (!isVisible())
        return;
    const CompileResult &build = m_build.result();
    m_page->setMaximum(m_build.model().pageCount - 1);
    m_page->setVisible(m_page->maximum() > 0);
    showGauge(build);

    std::vector<Shown> wanted;
    for (const auto &[key, source] : build.sourceMap) {
        const FlashObject *seen =
            isMacro(key.kind) ? nullptr
                              : build.image.findWithFallback({key.kind, key.number, page()});
        if (seen && seen->key == key
            && (m_kind->currentIndex() == 0 || m_kind->currentData() == static_cast<int>(key.kind)))
            wanted.push_back({key, seen->data, constantOf(build, key), source.text});
    }

    // Strings have no picture, and so come last.
    std::stable_partition(wanted.begin(), wanted.end(),
                          [](const Shown &each) { return each.key.kind != ObjectKind::String; });
    if (wanted == m_shown)
        return;

    // Typing a new character changes the fonts, and must not redraw all the rest.
    std::map<ObjectKey, QIcon> unchanged;
    for (int row = 0; row < m_list->count(); ++row) {
        if (std::ranges::find(wanted, m_shown[row]) != wanted.end())
            unchanged[m_shown[row].key] = m_list->item(row)->icon();
    }
    const std::optional<ObjectKey> current = currentAsset();
    m_shown = std::move(wanted);
    m_list->clear();
    for (const Shown &each : m_shown) {
        const QIcon icon = unchanged.contains(each.key)
                               ? unchanged[each.key]
                               : thumbnail(pictureOf(build, each.key, *m_list), m_list->iconSize());
        const QString name = each.name.isEmpty() ? describe(each.key) : each.name;
        auto *item = new QListWidgetItem(
            icon, name + '\n' + tr("%n bytes", nullptr, int(each.stored.size())), m_list);
        item->setToolTip(
            "<p style='white-space:pre'>"
            + (titleOf(build, each.key) + '\n' + assetSummary(build, each.key)).toHtmlEscaped()
            + "</p>");
        if (each.key == current)
            m_list->setCurrentItem(item);
    }
}

void AssetPanel::showGauge(const CompileResult &build)
{
    if (!build.upload)
        return;
    const Model &model = *build.upload->model;
    m_gauge->setMaximum(model.storageBytes);
    m_gauge->setValue(
        std::min(static_cast<int>(storageNeeded(model, build.upload->memory)), model.storageBytes));
    const auto rounded = [this](qint64 bytes) {
        return locale().formattedDataSize(bytes, 1, QLocale::DataSizeTraditionalFormat);
    };
    const QString used = rounded(build.upload->memory.size());
    m_gauge->setCaptions(
        {describeMemoryUse(*build.upload), used + " / " + rounded(model.storageBytes), used});
}

void AssetPanel::select(const ObjectKey &object)
{
    m_kind->setCurrentIndex(0);
    m_page->setValue(object.page);
    refresh();
    m_list->setCurrentRow(
        static_cast<int>(std::ranges::find(m_shown, object, &Shown::key) - m_shown.begin()));
}

std::optional<ObjectKey> AssetPanel::currentAsset() const
{
    const QList<QListWidgetItem *> items = m_list->selectedItems();
    if (items.isEmpty() || !isVisible())
        return std::nullopt;
    return m_shown.at(m_list->row(items.front())).key;
}

void AssetPanel::showContextMenu(QPoint point)
{
    auto *menu = named(new QMenu(this), "assetMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<ObjectKey> object = currentAsset())
        menu->addAction(tr("Edit Pi&xels…"), this,
                        [this, key = *object] { emit pixelEditRequested(key); });
    menu->addAction(tr("Ne&w Pixel Picture…"), this, &AssetPanel::pixelPictureRequested);
    menu->popup(m_list->viewport()->mapToGlobal(point));
}

void AssetPanel::fillAddMenu(QMenu &menu)
{
    menu.clear();
    for (const auto &[kind, name] : kindNames()) {
        const bool isOffered = m_build.model().imageCoding == ImageCoding::Blh
                                   ? kind == ObjectKind::Font || kind == ObjectKind::Picture
                                   : kind != ObjectKind::String;
        if (!isOffered)
            continue;
        if (kind == ObjectKind::Font)
            menu.addAction(name + "…", this, &AssetPanel::fontRequested);
        const QString title = kind == ObjectKind::Font ? tr("Font File") : name;
        menu.addAction(title + "…", this, [this, kind = kind, title] { chooseFile(kind, title); });
    }
}

void AssetPanel::chooseFile(ObjectKind kind, const QString &title)
{
    const QString folder = QFileInfo(m_build.result().sourceFiles.value(0)).path();
    if (const QString path = QFileDialog::getOpenFileName(this, title, folder); !path.isEmpty())
        emit addRequested(path, kind);
}

void AssetPanel::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void AssetPanel::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(event->mimeData()->hasUrls());
}

void AssetPanel::dropEvent(QDropEvent *event)
{
    for (const QUrl &url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            emit addRequested(url.toLocalFile(), std::nullopt);
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace edip
