#pragma once

#include "compiler/Compiler.h"

#include <QTreeWidget>

namespace edip {

/// Places in the source with their lines: the uses of a name, or the matches of a search.
class PlaceList : public QTreeWidget
{
    Q_OBJECT

public:
    explicit PlaceList(QWidget *parent = nullptr);

    void showPlaces(const QString &title, const CompileResult &build,
                    const std::vector<SourceLocation> &places);

signals:
    void chosen(const edip::SourceLocation &location);

private:
    std::vector<SourceLocation> m_places;
};

} // namespace edip
