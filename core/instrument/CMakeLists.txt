edip_add_library(instrument
    SOURCES
        InstrumentDesign.cpp InstrumentDesign.h
        InstrumentPainting.cpp InstrumentPainting.h
    LINKS edip_formats)
