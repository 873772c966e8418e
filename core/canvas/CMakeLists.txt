edip_add_library(canvas
    SOURCES
        LabelNames.cpp LabelNames.h
        GroupLayout.cpp GroupLayout.h
        Names.cpp Names.h
        ObjectLabels.cpp ObjectLabels.h
        Reshape.cpp Reshape.h
        Restructure.cpp Restructure.h
        Tidying.cpp Tidying.h
        actions/KeyActions.cpp actions/KeyActions.h
        actions/KeyMacros.cpp actions/KeyMacros.h
        actions/LanguageMarks.cpp
        drafts/DraftWriter.cpp
        drafts/MacroDraft.cpp drafts/MacroDraft.h
        drafts/ReadableStyle.cpp
        objects/Bargraph.cpp
        objects/EditBox.cpp
        objects/EditableKind.cpp objects/EditableKind.h
        objects/Gauge.cpp objects/Gauge.h
        objects/Instrument.cpp
        objects/Key.cpp
        objects/Keyboard.cpp objects/Keyboard.h
        objects/Lamp.cpp
        objects/MenuContents.cpp objects/MenuContents.h
        objects/NewObjects.cpp objects/NewObjects.h
        objects/ObjectWriter.cpp objects/ObjectWriter.h
        objects/Picture.cpp
        objects/Placing.cpp
        objects/ReadOut.cpp
        objects/Shapes.cpp
        objects/Text.cpp objects/Text.h
        objects/Widgets.cpp
        parts/Placings.cpp parts/Placings.h
        parts/Repetition.cpp parts/Repetition.h
        pictures/IconSet.cpp pictures/IconSet.h
        pictures/KeyIcons.cpp pictures/KeyIcons.h
        pictures/PictureLines.cpp pictures/PictureLines.h
        pictures/Pictures.cpp pictures/Pictures.h
        properties/ActionFields.cpp
        properties/Arguments.cpp properties/Arguments.h
        properties/CommandFields.cpp
        properties/Field.h
        properties/FieldList.cpp properties/FieldList.h
        properties/FieldOptions.cpp properties/FieldOptions.h
        properties/Fields.cpp properties/Fields.h
        properties/GeometryFields.cpp
        properties/ScreenFields.cpp
        properties/ShownNames.cpp properties/ShownNames.h
        screens/NavigationBar.cpp screens/NavigationBar.h
        screens/Parts.cpp screens/Parts.h
        screens/ScreenEndings.cpp
        screens/Screens.cpp screens/Screens.h
        screens/WaysBack.cpp
        themes/Colours.cpp themes/Colours.h
        themes/NewProject.cpp themes/NewProject.h
        themes/SavedThemes.cpp themes/SavedThemes.h
        themes/SmoothFonts.cpp themes/SmoothFonts.h
        themes/Surroundings.cpp themes/Surroundings.h
        themes/ThemeFonts.cpp themes/ThemeFonts.h
        themes/ThemeTypeface.cpp themes/ThemeTypeface.h
        themes/Themes.cpp themes/Themes.h
        values/Bindings.cpp values/Bindings.h
        values/Conversion.cpp values/Conversion.h
        values/StateFields.cpp values/StateFields.h
        values/States.cpp values/States.h
        values/ValueFields.cpp values/ValueFields.h
        values/ValueLine.cpp values/ValueLine.h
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
