edip_add_library(map
    SOURCES
        FirstScreen.cpp FirstScreen.h
        ScreenMap.cpp ScreenMap.h
        ScreenThumbnail.cpp ScreenThumbnail.h
        TracedDisplay.cpp TracedDisplay.h
    LINKS edip_canvas)
