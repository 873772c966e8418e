edip_add_library(canvas
    SOURCES
        Change.h
        DraftWriter.cpp DraftWriter.h
        FreeNumbers.cpp FreeNumbers.h
        KeyboardLayouts.cpp KeyboardLayouts.h
        MacroDraft.cpp MacroDraft.h
        NewObjects.cpp NewObjects.h
        ObjectFinder.cpp ObjectFinder.h
        ObjectTypes.cpp ObjectTypes.h
        Offset.cpp Offset.h
        Plan.cpp Plan.h
        Pointing.cpp Pointing.h
        PortableLine.cpp PortableLine.h
        Properties.cpp Properties.h
        ReadableStyle.cpp ReadableStyle.h
        Reshape.cpp Reshape.h
        Restructure.cpp Restructure.h
        Route.cpp Route.h
        Scene.cpp Scene.h
        Screens.cpp Screens.h
        SourceLines.cpp SourceLines.h
        Stage.cpp Stage.h
    LINKS edip_emulator edip_insight)
