edip_add_library(studio
    SOURCES
        ActivityBar.cpp ActivityBar.h
        Burner.cpp Burner.h
        LiveBuilder.cpp LiveBuilder.h
        MainWindow.cpp MainWindow.h
        MainWindowMenus.cpp
        PortChooser.cpp PortChooser.h
        ProblemList.cpp ProblemList.h
        Project.cpp Project.h
        UploadImport.cpp UploadImport.h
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
