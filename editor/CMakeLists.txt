edip_add_library(editor
    SOURCES
        EditorTabs.cpp EditorTabs.h
        HelpLabel.cpp HelpLabel.h
        Messages.cpp Messages.h
        SourceEditor.cpp SourceEditor.h
        SourceLexer.cpp SourceLexer.h
        Theme.cpp Theme.h
    LINKS edip_compiler QScintilla::QScintilla)
set_target_properties(edip_editor PROPERTIES AUTOMOC ON)
