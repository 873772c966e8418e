edip_add_library(design
    SOURCES
        CellText.cpp CellText.h
        KnownLanguages.cpp KnownLanguages.h
        Labels.cpp Labels.h
        Languages.cpp Languages.h
        ObjectTypes.cpp ObjectTypes.h
        ProjectLines.cpp ProjectLines.h
        ReadOuts.cpp ReadOuts.h
        ScreenMacros.cpp ScreenMacros.h
        SourceLines.cpp SourceLines.h
    LINKS edip_emulator edip_insight)
