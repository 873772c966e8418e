edip_add_library(studio
    SOURCES
        ActivityBar.cpp ActivityBar.h
        LiveBuilder.cpp LiveBuilder.h
        MainWindow.cpp MainWindow.h
        MainWindowMenus.cpp
        ProblemList.cpp ProblemList.h
        Project.cpp Project.h
        UploadImport.cpp UploadImport.h
        Workspace.cpp Workspace.h
        link/BurnActions.cpp link/BurnActions.h
        link/Burner.cpp link/Burner.h
        link/CommandSender.cpp link/CommandSender.h
        link/DisplayLink.cpp link/DisplayLink.h
        link/LinkWorker.cpp link/LinkWorker.h
        link/LiveConnection.cpp link/LiveConnection.h
        link/LiveLink.cpp link/LiveLink.h
        link/MirrorFeature.cpp link/MirrorFeature.h
        link/MonitorPanel.cpp link/MonitorPanel.h
        link/PortChooser.cpp link/PortChooser.h
        link/PortServer.cpp link/PortServer.h
        link/ServingDialog.cpp link/ServingDialog.h
    LINKS edip_common edip_editor edip_preview)
set_target_properties(edip_studio PROPERTIES AUTOMOC ON)

qt_add_resources(edip_studio studio
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES
        ${PROJECT_SOURCE_DIR}/resources/icons/edip-studio.png
        ${PROJECT_SOURCE_DIR}/resources/templates/eDIP240-7.kmc)

add_executable(edip-studio WIN32 main.cpp)
target_link_libraries(edip-studio PRIVATE edip_studio)
target_compile_definitions(edip-studio PRIVATE EDIP_VERSION="${PROJECT_VERSION}")
