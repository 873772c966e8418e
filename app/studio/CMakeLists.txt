edip_add_library(studio
    SOURCES
        ActivityBar.cpp ActivityBar.h
        Dock.cpp Dock.h
        DockLayout.cpp DockLayout.h
        Ids.cpp Ids.h
        LiveBuilder.cpp LiveBuilder.h
        MainWindow.cpp MainWindow.h
        Menus.cpp Menus.h
        Preferences.cpp Preferences.h
        Project.cpp Project.h
        Workspace.cpp Workspace.h
        editing/AssetFeature.cpp editing/AssetFeature.h
        editing/CodeNavigation.cpp editing/CodeNavigation.h
        editing/CommandHelp.cpp editing/CommandHelp.h
        editing/EditActions.cpp editing/EditActions.h
        editing/TextsFeature.cpp editing/TextsFeature.h
        files/DiskWatcher.cpp files/DiskWatcher.h
        files/Examples.cpp files/Examples.h
        files/FileActions.cpp files/FileActions.h
        files/LibraryCopy.cpp files/LibraryCopy.h
        files/NewProjectDialog.cpp files/NewProjectDialog.h
        files/Recovery.cpp files/Recovery.h
        files/RecoveryFile.cpp files/RecoveryFile.h
        files/SaveDialog.cpp files/SaveDialog.h
        files/StartPage.cpp files/StartPage.h
        files/UploadImport.cpp files/UploadImport.h
        link/BurnActions.cpp link/BurnActions.h
        link/Burner.cpp link/Burner.h
        link/CalibrationActions.cpp link/CalibrationActions.h
        link/CheckAction.cpp link/CheckAction.h
        link/CommandSender.cpp link/CommandSender.h
        link/DisplayJobs.cpp link/DisplayJobs.h
        link/DisplayLink.cpp link/DisplayLink.h
        link/FirmwareChoice.cpp link/FirmwareChoice.h
        link/LinkWorker.cpp link/LinkWorker.h
        link/LiveConnection.cpp link/LiveConnection.h
        link/LiveLink.cpp link/LiveLink.h
        link/MirrorFeature.cpp link/MirrorFeature.h
        link/PortChooser.cpp link/PortChooser.h
        link/PortServer.cpp link/PortServer.h
        link/RescueActions.cpp link/RescueActions.h
        link/ServingDialog.cpp link/ServingDialog.h
        workbench/BackgroundJob.h
        workbench/CanvasFeature.cpp workbench/CanvasFeature.h
        workbench/Debugger.cpp workbench/Debugger.h
        workbench/DesignLayout.cpp workbench/DesignLayout.h
        workbench/DisplayFeature.cpp workbench/DisplayFeature.h
        workbench/Exports.cpp workbench/Exports.h
        workbench/InstrumentActions.cpp workbench/InstrumentActions.h
        workbench/MapFeature.cpp workbench/MapFeature.h
        workbench/PixelActions.cpp workbench/PixelActions.h
        workbench/SimulatorControls.cpp workbench/SimulatorControls.h
        workbench/TestFeature.cpp workbench/TestFeature.h
    LINKS edip_editor edip_export edip_preview edip_session edip_testing)
set_target_properties(edip_studio PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${resources}/examples/*)
qt_add_resources(edip_studio studio
    BASE ${resources}
    PREFIX /
    FILES ${resources}/icons/edip-studio.png ${embedded})

add_executable(edip-studio WIN32 MACOSX_BUNDLE main.cpp)
set_target_properties(edip-studio PROPERTIES
    MACOSX_BUNDLE_BUNDLE_NAME "eDIP Studio" MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
target_link_libraries(edip-studio PRIVATE edip_studio)
target_compile_definitions(edip-studio PRIVATE EDIP_VERSION="${PROJECT_VERSION}")
