#include "editor/problems/PlaceList.h"

#include "formats/TextFile.h"

#include <QFileInfo>

namespace edip {

PlaceList::PlaceList(QWidget *parent)
    : QTreeWidget(parent)
{
    setAccessibleName(tr("Results"));
    setHeaderLabels({tr("Place"), tr("Text")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    const auto choose = [this](QTreeWidgetItem *item) {
        emit chosen(m_places.at(indexOfTopLevelItem(item)));
    };
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(this, &QTreeWidget::itemActivated, this, choose);
}

void PlaceList::showPlaces(const QString &title, const CompileResult &build,
                           const std::vector<SourceLocation> &places)
{
    clear();
    m_places = places;
    headerItem()->setText(1, tr("%1: %2 found").arg(title, QString::number(places.size())));
    QHash<QString, QList<QStringView>> linesByFile;
    for (const auto &[file, text] : build.sourceTexts.asKeyValueRange())
        linesByFile.insert(file, splitLines(text));
    for (const SourceLocation &place : places) {
        new QTreeWidgetItem(
            this, {QFileInfo(place.file).fileName() + ':' + QString::number(place.line),
                   linesByFile.value(place.file).value(place.line - 1).toString().simplified()});
    }
    resizeColumnToContents(0);
}

} // namespace edip
