#pragma once

#include "edit/BuildView.h"

#include <QWidget>

class QComboBox;
class QListWidget;
class QMenu;
class QSpinBox;

namespace edip {

class FillGauge;

/// The fonts, pictures and other stored objects of a project, and how full they make the flash.
class AssetPanel : public QWidget
{
    Q_OBJECT

public:
    AssetPanel(const BuildView &build, QWidget *parent = nullptr);

    /// Costs nothing while the panel is hidden or the assets are the same.
    void refresh();

    void select(const ObjectKey &object);

    /// None while the panel is hidden.
    std::optional<ObjectKey> currentAsset() const;

    /// Asks for a file, and requests that it be added.
    void chooseFile(ObjectKind kind, const QString &title);

    /// The page that new assets go to.
    int page() const;

signals:
    void chosen(const edip::ObjectKey &object);

    /// Without a kind, the file decides.
    void addRequested(const QString &path, std::optional<edip::ObjectKind> kind);
    void fontRequested();
    void pixelEditRequested(const edip::ObjectKey &object);
    void pixelPictureRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    struct Shown {
        ObjectKey key;
        QByteArray stored;
        QString name;
        CodedText text; ///< Of a string, whose codes may stay while its characters change.

        bool operator==(const Shown &) const = default;
    };

    void fillAddMenu(QMenu &menu);
    void showContextMenu(QPoint point);
    void showGauge(const CompileResult &build);

    const BuildView &m_build;
    QComboBox *m_kind;
    QSpinBox *m_page;
    FillGauge *m_gauge;
    QListWidget *m_list;
    std::vector<Shown> m_shown;
};

} // namespace edip
