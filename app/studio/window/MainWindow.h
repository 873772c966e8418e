#pragma once

#include <QMainWindow>

#include <memory>

class QSettings;

namespace edip {

/// Holds the editor, the built-in display and the features around them.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Holds the first of `files` at once if that is a project, and else a small one that has no
    /// name yet.
    explicit MainWindow(QSettings &settings, const QStringList &files = {});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// Shows the window. Unless the user takes what a crash has left, the other files follow, or
    /// the start page if there are none at all.
    void start();

    /// A .kmc file becomes the project, as does a decompiled upload file; any other opens beside
    /// it.
    void open(const QString &path);

    /// Covers the project until the user chooses another, or presses Escape.
    void showStartPage();

    /// Offers what a crash has left unsaved. Returns whether the user took it.
    bool offerRecovery();

protected:
    void closeEvent(QCloseEvent *event) override;
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Parts;

    void connectParts();
    void addOwnActions();
    void closeStartPage();
    void showTitle();

    std::unique_ptr<Parts> m_parts;
    QStringList m_filesToOpen;
    QWidget *m_startPage = nullptr;
};

} // namespace edip
