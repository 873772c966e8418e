#include "studio/files/StartPage.h"

#include "compiler/Compiler.h"
#include "emulator/Emulator.h"
#include "preview/PixelView.h"
#include "widgets/Icons.h"
#include "widgets/ToolWidgets.h"

#include <QCoreApplication>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>

namespace edip {
namespace {

constexpr QSize PictureSize(300, 180);

QLabel *makeHeading(const QString &text, double scale)
{
    auto *heading = new QLabel(text);
    QFont font = heading->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    heading->setFont(font);
    return heading;
}

QListWidget *makeList(const QString &name, const QString &title)
{
    auto *list = named(new QListWidget, name, title);
    list->setSpacing(3);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    return list;
}

void addSection(QBoxLayout &layout, QListWidget &list)
{
    layout.addSpacing(10);
    layout.addWidget(makeHeading(list.accessibleName(), 1.15));
    layout.addWidget(&list);
}

/// One click or Return. Qt's own activation may be either one click or two.
void onChoice(QListWidget &list, const std::function<void(int row)> &choose)
{
    const auto chooseCurrent = [&list, choose] {
        if (list.currentRow() >= 0)
            choose(list.currentRow());
    };
    QObject::connect(&list, &QListWidget::itemClicked, &list, chooseCurrent);
    (new QShortcut(Qt::Key_Return, &list, chooseCurrent))->setContext(Qt::WidgetShortcut);
}

} // namespace

StartPage::StartPage(const QStringList &recentFiles, QWidget *parent)
    : QWidget(parent)
{
    QListWidget *models = makeList("newProjects", tr("New project"));
    for (const Model &model : allModels()) {
        new QListWidgetItem(lineIcon("new"),
                            QString("%1   %2 × %3")
                                .arg(model.name)
                                .arg(model.size.width())
                                .arg(model.size.height()),
                            models);
    }
    models->setFixedHeight((models->sizeHintForRow(0) + 2 * models->spacing()) * models->count()
                           + 8);
    onChoice(*models, [this](int row) { emit newProjectChosen(allModels()[row]); });

    QListWidget *recent = makeList("recentFiles", tr("Recent projects"));
    recent->setTextElideMode(Qt::ElideMiddle);
    for (const QString &path : recentFiles) {
        const QFileInfo file(path);
        new QListWidgetItem(lineIcon("open"),
                            file.fileName() + "   " + QDir::toNativeSeparators(file.path()),
                            recent);
    }
    onChoice(*recent, [this, recentFiles](int row) { emit fileChosen(recentFiles[row]); });
    auto *open = new QPushButton(tr("&Open…"));
    connect(open, &QPushButton::clicked, this, [this] { emit fileChosen({}); });

    auto *left = new QVBoxLayout;
    addSection(*left, *models);
    addSection(*left, *recent);
    left->addWidget(open, 0, Qt::AlignLeft);
    auto *right = new QVBoxLayout;
    addSection(*right, *makeExampleList());
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(36, 24, 36, 24);
    layout->setHorizontalSpacing(36);
    layout->addWidget(makeHeading(QCoreApplication::applicationName(), 2.0), 0, 0, 1, 2);
    layout->addLayout(left, 1, 0);
    layout->addLayout(right, 1, 1);
    layout->setColumnStretch(0, 2);
    layout->setColumnStretch(1, 3);
    setFocusProxy(models);
}

QListWidget *StartPage::makeExampleList()
{
    QListWidget *list = makeList("examples", tr("Examples"));
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize(PictureSize);
    list->setSpacing(14);
    m_pool.setMaxThreadCount(1);
    for (const Example &example : examples()) {
        QPixmap blank(PictureSize);
        blank.fill(Qt::transparent);
        auto *item = new QListWidgetItem(blank, example.name, list);
        m_pool.start([list, item, example] {
            const CompileResult build = compile(example.mainFile, DiskFileSystem());
            if (!build.upload)
                return;
            Emulator display(*build.upload);
            display.start();
            const QImage screen =
                panelImage(display.uprightScreen(), build.model->pixelFormat)
                    .scaled(PictureSize, Qt::KeepAspectRatio, Qt::SmoothTransformation);
            const QSize margin = (PictureSize - screen.size()) / 2;
            const QImage picture =
                screen.convertToFormat(QImage::Format_ARGB32)
                    .copy({QPoint(-margin.width(), -margin.height()), PictureSize});
            QMetaObject::invokeMethod(list, [item, picture,
                                             text = QString::fromLatin1(build.image.title()) + " · "
                                                    + build.model->name] {
                item->setIcon(QPixmap::fromImage(picture));
                item->setText(text);
            });
        });
    }
    onChoice(*list, [this](int row) { emit exampleChosen(examples().at(row)); });
    return list;
}

} // namespace edip
