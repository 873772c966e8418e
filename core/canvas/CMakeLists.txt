edip_add_library(canvas
    SOURCES
        Change.h
        Declarations.cpp Declarations.h
        DraftWriter.cpp DraftWriter.h
        FreeNumbers.cpp FreeNumbers.h
        KeyboardLayouts.cpp KeyboardLayouts.h
        MacroDraft.cpp MacroDraft.h
        NewObjects.cpp NewObjects.h
        ObjectFinder.cpp ObjectFinder.h
        ObjectLabels.cpp ObjectLabels.h
        ObjectWriter.cpp ObjectWriter.h
        OwnTexts.cpp OwnTexts.h
        Plan.cpp Plan.h
        Pointing.cpp Pointing.h
        Properties.cpp Properties.h
        ReadableStyle.cpp ReadableStyle.h
        Reshape.cpp Reshape.h
        Restructure.cpp Restructure.h
        Scene.cpp Scene.h
        Screens.cpp Screens.h
        Stage.cpp Stage.h
        pictures/IconSet.cpp pictures/IconSet.h
        pictures/KeyIcons.cpp pictures/KeyIcons.h
        pictures/PictureLines.cpp pictures/PictureLines.h
        pictures/Pictures.cpp pictures/Pictures.h
        pictures/Sizing.cpp pictures/Sizing.h
        structure/KeyActions.cpp structure/KeyActions.h
        structure/KeyMacros.cpp structure/KeyMacros.h
        structure/LanguageMarks.cpp structure/LanguageMarks.h
        structure/MacroBlocks.cpp structure/MacroBlocks.h
        structure/Names.cpp structure/Names.h
        structure/NavigationBar.cpp structure/NavigationBar.h
        structure/Parts.cpp structure/Parts.h
        structure/ScreenEndings.cpp structure/ScreenEndings.h
        structure/Start.cpp structure/Start.h
        structure/WaysBack.cpp structure/WaysBack.h
        themes/Colours.cpp themes/Colours.h
        themes/NewProject.cpp themes/NewProject.h
        themes/SmoothFonts.cpp themes/SmoothFonts.h
        themes/Surroundings.cpp themes/Surroundings.h
        themes/Themes.cpp themes/Themes.h
    LINKS edip_instrument edip_texts)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${resources}/templates/* ${resources}/themes/*)
qt_add_resources(edip_canvas themes BASE ${resources} PREFIX / FILES ${embedded})

set_source_files_properties(${EDIP_ICON_FONT} PROPERTIES QT_RESOURCE_ALIAS icons.ttf)
set_source_files_properties(${EDIP_ICON_NAMES} PROPERTIES QT_RESOURCE_ALIAS names.scss)
set_source_files_properties(${EDIP_ICON_LICENCE} PROPERTIES QT_RESOURCE_ALIAS licence.txt)
qt_add_resources(edip_canvas iconset
    PREFIX /iconset
    FILES ${EDIP_ICON_FONT} ${EDIP_ICON_NAMES} ${EDIP_ICON_LICENCE})
