edip_add_library(compiler
    SOURCES
        AssetImport.cpp AssetImport.h
        CommandAssembler.cpp CommandAssembler.h
        Compilation.cpp Compilation.h
        Compiler.h
        Diagnostic.cpp Diagnostic.h
        DirectiveArguments.cpp DirectiveArguments.h
        Evaluator.cpp Evaluator.h
        FileLocator.cpp FileLocator.h
        FileSystem.cpp FileSystem.h
        Functions.cpp Functions.h
        ImageBuilder.cpp ImageBuilder.h
        MacroExport.cpp MacroExport.h
        Outputs.cpp
        Reporter.cpp Reporter.h
        SingleLine.cpp SingleLine.h
        SourceFiles.cpp SourceFiles.h
        SourceMap.h
        Suggestion.cpp Suggestion.h
        Symbols.h
    LINKS edip_language)
