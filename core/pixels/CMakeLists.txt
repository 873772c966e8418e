edip_add_library(pixels
    SOURCES
        FxtRewriting.cpp FxtRewriting.h
        MonochromeFile.cpp MonochromeFile.h
        PixelDocument.cpp PixelDocument.h
        PixelDrawing.cpp PixelDrawing.h
        TwoColourFormats.cpp TwoColourFormats.h
    LINKS edip_formats)
