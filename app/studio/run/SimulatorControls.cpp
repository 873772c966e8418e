#include "studio/run/SimulatorControls.h"

#include "editor/source/EditorTabs.h"
#include "formats/pictures/PictureFile.h"
#include "insight/Lookup.h"
#include "preview/simulator/ScreenView.h"
#include "preview/simulator/Simulator.h"
#include "preview/simulator/SimulatorPanel.h"
#include "studio/files/SaveDialog.h"
#include "studio/project/Project.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace edip {
namespace {

constexpr auto LookKey = "display/look";

} // namespace

SimulatorControls::SimulatorControls(const Workspace &workspace, SimulatorPanel &panel)
    : m_workspace(workspace)
    , m_panel(panel)
{
    addStarts();
    addTime();
    addPages();
    addLooks();
    addSound();
    addScreenshots();
}

void SimulatorControls::addStarts()
{
    auto *menu = new QMenu(&m_panel);
    const auto add = [&](ActionId id, const QString &text, StartCause cause) {
        menu->addAction(m_workspace.addAction(id, text, {}, [this, cause] {
            m_workspace.simulator.stimulate({.kind = Stimulus::Kind::Start, .cause = cause});
        }));
    };
    add(ActionId::PowerOn, tr("&Power Off and On"), StartCause::PowerOn);
    add(ActionId::Reset, tr("&Reset"), StartCause::Reset);
    add(ActionId::Watchdog, tr("&Watchdog"), StartCause::Watchdog);
    add(ActionId::BrownOut, tr("&Brown-out"), StartCause::BrownOut);
    addMenuButton(m_panel.toolBar(), "power", tr("Restart the display"), menu);
}

void SimulatorControls::addTime()
{
    QAction *pause = m_workspace.addToggle(ActionId::Pause, tr("Pause the Cloc&k"));
    connect(pause, &QAction::toggled, &m_workspace.simulator, &Simulator::setPaused);
    m_panel.toolBar().addAction(pause);

    QComboBox *speed = addChooser(m_panel.toolBar(), "speed", tr("Speed of the display's clock"));
    for (const int percent : {10, 25, 50, 100, 200, 500, 1000})
        speed->addItem(tr("%1%").arg(percent), percent);
    speed->setCurrentIndex(speed->findData(100));
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { m_workspace.simulator.setSpeed(speed->currentData().toInt()); });
}

void SimulatorControls::addPages()
{
    QComboBox *page = addChooser(m_panel.toolBar(), "page", tr("The page, and so the language"));
    page->addItem(tr("Own page"), -1);
    page->setItemData(0, tr("The one that the project's macros select"), Qt::ToolTipRole);
    const auto pin = [this, page] {
        const auto chosen =
            page->currentIndex() > 0 ? std::optional(page->currentData().toInt()) : std::nullopt;
        if (chosen != m_workspace.simulator.timeline().pinnedPage())
            m_workspace.simulator.pinPage(chosen);
    };
    connect(page, &QComboBox::activated, this, pin);
    connect(&m_workspace.tabs, &EditorTabs::projectChanged, page,
            [page] { page->setCurrentIndex(0); });
    connect(&m_workspace.project, &Project::settled, this, [this, page, pin] {
        showPages(*page, pagesOf(*m_workspace.project.lastGoodResult()), 1);
        pin();
    });
}

void SimulatorControls::addLooks()
{
    ScreenView &view = m_panel.view();
    QComboBox *zoom = addChooser(m_panel.toolBar(), "displayZoom", tr("Zoom"));
    zoom->addItems({tr("Fit"), "1×", "2×", "3×", "4×"});
    connect(zoom, &QComboBox::currentIndexChanged, &view, &PixelView::setZoom);

    QComboBox *look = addChooser(m_panel.toolBar(), "look", tr("The eDIP240's panel"));
    look->addItems({tr("Blue"), tr("Black and white"), tr("Amber")});
    connect(look, &QComboBox::currentIndexChanged, &view,
            [&view](int index) { view.setLook(PanelLook(index)); });
    QSettings &settings = m_workspace.settings;
    look->setCurrentIndex(std::clamp(settings.value(LookKey).toInt(), 0, look->count() - 1));
    connect(look, &QComboBox::activated, this,
            [&settings](int index) { settings.setValue(LookKey, index); });
    connect(&m_workspace.simulator, &Simulator::advanced, this,
            [this, slot = m_panel.toolBar().actions().back()] {
                slot->setVisible(!m_workspace.simulator.display().model().hasColour());
            });
}

void SimulatorControls::addSound()
{
    QAction *sound = m_workspace.addToggle(ActionId::Sound, tr("Play S&ounds"));
    m_panel.toolBar().addAction(sound);
    connect(sound, &QAction::triggered, this, [this, sound](bool isOn) {
        m_speaker.stop();
        if (isOn && !Speaker::isAvailable()) {
            sound->setChecked(false);
            m_workspace.mention(tr("No sound output is available."));
        }
    });
    connect(&m_workspace.simulator.timeline(), &Timeline::restarted, &m_speaker, &Speaker::stop);
    connect(&m_workspace.simulator.timeline(), &Timeline::soundStarted, this,
            [this, sound](const Sound &started) {
                if (sound->isChecked())
                    m_speaker.play(started);
            });
}

void SimulatorControls::addScreenshots()
{
    auto *menu = new QMenu(&m_panel);
    menu->addAction(m_workspace.addAction(ActionId::SaveScreenshot, tr("Save Screens&hot…"), {},
                                          [this] { saveScreenshot(); }));
    menu->addAction(
        m_workspace.addAction(ActionId::CopyScreenshot, tr("Cop&y Screenshot"), {}, [this] {
            QGuiApplication::clipboard()->setImage(m_panel.view().image());
        }));
    addMenuButton(m_panel.toolBar(), "screenshot", tr("Screenshot"), menu);
}

void SimulatorControls::saveScreenshot()
{
    const QImage picture = m_panel.view().image();
    const QString path = askWhereToSave(m_workspace, tr("Save Screenshot"), "screen.png",
                                        tr("Pictures (*.png *.bmp *.ppm)"));
    if (!path.isEmpty())
        okOrComplain(&m_panel, path, savePicture(picture, path));
}

} // namespace edip
