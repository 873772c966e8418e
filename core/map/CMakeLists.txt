edip_add_library(map
    SOURCES
        ScreenMap.cpp ScreenMap.h
        ScreenThumbnail.cpp ScreenThumbnail.h
        TracedDisplay.cpp TracedDisplay.h
    LINKS edip_design)
