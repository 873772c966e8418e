edip_add_library(language
    SOURCES
        Annotation.cpp Annotation.h
        CodedText.cpp CodedText.h
        CommandText.cpp CommandText.h
        Directives.cpp Directives.h
        ExpressionParser.cpp ExpressionParser.h
        KnownLanguages.cpp KnownLanguages.h
        Lexer.cpp Lexer.h
        LineHelp.cpp LineHelp.h
        NumberText.cpp NumberText.h
        Parser.cpp Parser.h
        Reference.cpp Reference.h
        Roles.cpp Roles.h
        Syntax.cpp Syntax.h
        SyntaxDefinition.cpp SyntaxDefinition.h
        TextEdit.cpp TextEdit.h
        TextSearch.cpp TextSearch.h
        Token.h
        ValueFormat.cpp ValueFormat.h
    LINKS edip_formats)
