edip_add_library(edit
    SOURCES
        AssetLines.cpp AssetLines.h
        BuildView.h
        Change.cpp Change.h
        Declarations.cpp Declarations.h
        FontDraft.cpp FontDraft.h
        FreeNames.cpp FreeNames.h
        FreeNumbers.cpp FreeNumbers.h
        LineEdits.cpp LineEdits.h
        LineTracking.cpp LineTracking.h
        MacroBlocks.cpp MacroBlocks.h
        NewCommands.cpp NewCommands.h
        Plan.cpp Plan.h
        PortableLine.cpp PortableLine.h
        Relocation.cpp Relocation.h
        Renaming.cpp Renaming.h
        Start.cpp Start.h
    LINKS edip_design)
