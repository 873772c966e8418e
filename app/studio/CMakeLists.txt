edip_add_library(studio
    SOURCES
        design/AssetEditors.cpp design/AssetEditors.h
        design/CanvasFeature.cpp design/CanvasFeature.h
        design/DesignLayout.cpp design/DesignLayout.h
        design/MapFeature.cpp design/MapFeature.h
        editing/AssetFeature.cpp editing/AssetFeature.h
        editing/CodeNavigation.cpp editing/CodeNavigation.h
        editing/CommandHelp.cpp editing/CommandHelp.h
        editing/EditActions.cpp editing/EditActions.h
        editing/TextsFeature.cpp editing/TextsFeature.h
        files/DiskWatcher.cpp files/DiskWatcher.h
        files/Examples.cpp files/Examples.h
        files/Exports.cpp files/Exports.h
        files/FileActions.cpp files/FileActions.h
        files/LibraryCopy.cpp files/LibraryCopy.h
        files/NewProjectDialog.cpp files/NewProjectDialog.h
        files/Recovery.cpp files/Recovery.h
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
        link/ValuesFeature.cpp link/ValuesFeature.h
        project/BackgroundJob.h
        project/LiveBuilder.cpp project/LiveBuilder.h
        project/Project.cpp project/Project.h
        run/Debugger.cpp run/Debugger.h
        run/DisplayFeature.cpp run/DisplayFeature.h
        run/SimulatorControls.cpp run/SimulatorControls.h
        run/TestFeature.cpp run/TestFeature.h
        window/ActivityBar.cpp window/ActivityBar.h
        window/Dock.cpp window/Dock.h
        window/DockLayout.cpp window/DockLayout.h
        window/Ids.h
        window/MainWindow.cpp window/MainWindow.h
        window/Menus.cpp window/Menus.h
        window/Preferences.cpp window/Preferences.h
        window/Workspace.cpp window/Workspace.h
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
