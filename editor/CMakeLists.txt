edip_add_library(editor
    SOURCES
        AssetPanel.cpp AssetPanel.h
        Assistant.cpp Assistant.h
        BuildView.h
        CharacterPicker.cpp CharacterPicker.h
        CompletionPopup.cpp CompletionPopup.h
        EditorTabs.cpp EditorTabs.h
        FindBar.cpp FindBar.h
        FontDialog.cpp FontDialog.h
        HelpLabel.cpp HelpLabel.h
        HoverText.cpp HoverText.h
        LanguageDialog.cpp LanguageDialog.h
        LinkedUndo.cpp LinkedUndo.h
        PlaceList.cpp PlaceList.h
        ProblemCount.cpp ProblemCount.h
        ProblemList.cpp ProblemList.h
        ReferenceWindow.cpp ReferenceWindow.h
        SourceEditor.cpp SourceEditor.h
        SourceLexer.cpp SourceLexer.h
        SyntaxEngine.cpp SyntaxEngine.h
        TextsModel.cpp TextsModel.h
        TextsPanel.cpp TextsPanel.h
        TextsView.cpp TextsView.h
        Theme.cpp Theme.h
        WinFontDialog.cpp WinFontDialog.h
        syntax/Interface.h
    LINKS edip_export edip_widgets QScintilla::QScintilla)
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
