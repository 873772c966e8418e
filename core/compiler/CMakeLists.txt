edip_add_library(compiler
    SOURCES
        CommandAssembler.cpp CommandAssembler.h
        Compilation.cpp Compilation.h
        Compiler.h
        Definitions.h
        Diagnostic.cpp Diagnostic.h
        DirectiveArguments.cpp DirectiveArguments.h
        Evaluator.cpp Evaluator.h
        FileLocator.cpp FileLocator.h
        FileSystem.cpp FileSystem.h
        Functions.cpp Functions.h
        ImageBuilder.cpp ImageBuilder.h
        MacroExport.cpp MacroExport.h
        Parallel.cpp Parallel.h
        ParseCache.cpp ParseCache.h
        Reporter.cpp Reporter.h
        SingleLine.cpp SingleLine.h
        SourceFiles.cpp SourceFiles.h
        SourceIndex.h
        SourceMap.cpp SourceMap.h
        StockLibrary.cpp StockLibrary.h
        Suggestion.cpp Suggestion.h
        Symbols.h
        assets/Asset.cpp assets/Asset.h
        assets/AssetCache.cpp assets/AssetCache.h
        assets/AssetImporter.cpp assets/AssetImporter.h
        assets/BitmapOptions.h
        assets/BitmapPreparation.cpp assets/BitmapPreparation.h
        assets/ColourReduction.cpp assets/ColourReduction.h
        assets/FontChoice.cpp assets/FontChoice.h
        assets/Overview.cpp assets/Overview.h
        assets/WinFont.cpp assets/WinFont.h
        checks/CheckedProject.h
        checks/CommandChecks.cpp
        checks/KnownSettings.cpp checks/KnownSettings.h
        checks/LayoutChecks.cpp
        checks/RunChecks.cpp
        checks/ScreenChecks.cpp checks/ScreenChecks.h
    LINKS edip_language edip_stock)
