edip_add_library(instrument
    SOURCES
        DialFile.cpp DialFile.h
        DialTexts.cpp DialTexts.h
        InstrumentDesign.cpp InstrumentDesign.h
        InstrumentPainting.cpp InstrumentPainting.h
    LINKS edip_formats)
