edip_add_library(language
    SOURCES
        Directives.cpp Directives.h
        ExpressionParser.cpp ExpressionParser.h
        Lexer.cpp Lexer.h
        LineHelp.cpp LineHelp.h
        Parser.cpp Parser.h
        Syntax.h
        Token.h
    LINKS edip_formats)
