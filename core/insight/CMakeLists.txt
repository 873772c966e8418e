edip_add_library(insight
    SOURCES
        AssetPicture.cpp AssetPicture.h
        Choices.cpp Choices.h
        Completion.cpp Completion.h
        Lookup.cpp Lookup.h
        Navigation.cpp Navigation.h
        ShownFont.cpp ShownFont.h
    LINKS edip_compiler)
