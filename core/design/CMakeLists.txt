edip_add_library(design
    SOURCES
        CellText.cpp CellText.h
        Design.cpp Design.h
        Labels.cpp Labels.h
        Languages.cpp Languages.h
        NumberNames.cpp NumberNames.h
        ProjectTheme.cpp ProjectTheme.h
        ReadOuts.cpp ReadOuts.h
        ScreenMacros.cpp ScreenMacros.h
        SourceLines.cpp SourceLines.h
        scene/ObjectRecogniser.cpp scene/ObjectRecogniser.h
        scene/Pointing.cpp scene/Pointing.h
        scene/Scene.cpp scene/Scene.h
        scene/Stage.cpp scene/Stage.h
    LINKS edip_emulator edip_insight)
