edip_add_library(insight
    SOURCES
        AssetLines.cpp AssetLines.h
        AssetPicture.cpp AssetPicture.h
        Choices.cpp Choices.h
        Completion.cpp Completion.h
        FontDraft.cpp FontDraft.h
        FontInForce.cpp FontInForce.h
        Lookup.cpp Lookup.h
        Navigation.cpp Navigation.h
        ObjectTypes.cpp ObjectTypes.h
        ReadOuts.cpp ReadOuts.h
        Relocation.cpp Relocation.h
        ScreenMacros.cpp ScreenMacros.h
        ShownFont.cpp ShownFont.h
        TrialBuild.cpp TrialBuild.h
    LINKS edip_compiler)
