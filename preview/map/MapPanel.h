#pragma once

#include "map/ScreenMap.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QListWidget;

namespace edip {

class MapView;

/// The screen map of one page, with its findings.
class MapPanel : public QWidget
{
    Q_OBJECT

public:
    /// The action stands beside the list of pages.
    explicit MapPanel(QAction *exportAction);

    void setPages(const std::vector<int> &pages);
    int page() const;

    void showMap(const ScreenMap &map);

    /// In place of the map's summary.
    void showStatus(const QString &text);

signals:
    void pageChosen();
    void screenChosen(const edip::ObjectKey &macro, int page);
    void findingChosen(const edip::SourceLocation &place);

private:
    MapView *m_view;
    QListWidget *m_findings;
    QComboBox *m_pages = nullptr;
    QLabel *m_summary;
    ScreenMap m_map;
};

} // namespace edip
