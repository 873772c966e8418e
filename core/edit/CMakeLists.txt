edip_add_library(edit
    SOURCES
        AssetLines.cpp AssetLines.h
        BuildView.h
        FontDraft.cpp FontDraft.h
        FreeNames.cpp FreeNames.h
        LineEdits.cpp LineEdits.h
        Offset.cpp Offset.h
        PortableLine.cpp PortableLine.h
        Relocation.cpp Relocation.h
        TrialBuild.cpp TrialBuild.h
    LINKS edip_design)
