edip_add_library(editor
    SOURCES
        assist/Assistant.cpp assist/Assistant.h
        assist/CharacterPicker.cpp assist/CharacterPicker.h
        assist/CompletionPopup.cpp assist/CompletionPopup.h
        assist/HelpLabel.cpp assist/HelpLabel.h
        assist/ReferenceWindow.cpp assist/ReferenceWindow.h
        assist/WinFontDialog.cpp assist/WinFontDialog.h
        problems/PlaceList.cpp problems/PlaceList.h
        problems/ProblemList.cpp problems/ProblemList.h
        source/EditorTabs.cpp source/EditorTabs.h
        source/FindBar.cpp source/FindBar.h
        source/LinkedUndo.cpp source/LinkedUndo.h
        source/SourceEditor.cpp source/SourceEditor.h
        source/SourceLexer.cpp source/SourceLexer.h
        source/Theme.cpp source/Theme.h
        syntax/Interface.h
    LINKS edip_edit edip_widgets QScintilla::QScintilla)
set_target_properties(edip_editor PROPERTIES AUTOMOC ON)

if(SyntaxHighlighting_FOUND)
    edip_add_module(syntax syntax/main.cpp SyntaxHighlighting::SyntaxHighlighting QScintilla::QScintilla)
    add_dependencies(edip_editor edip-syntax)
    qt_add_resources(edip-syntax syntax
        BASE ${PROJECT_SOURCE_DIR}/resources
        PREFIX /definitions
        FILES
            ${PROJECT_SOURCE_DIR}/resources/syntax/c-header.xml
            ${PROJECT_SOURCE_DIR}/resources/syntax/kmc.xml)
endif()
