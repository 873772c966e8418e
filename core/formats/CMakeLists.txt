edip_add_library(formats
    SOURCES
        Blh.cpp Blh.h
        Crc.cpp Crc.h
        EepromLayout.cpp EepromLayout.h
        Fh7.cpp Fh7.h
        Files.cpp Files.h
        FlashImage.cpp FlashImage.h
        FlashMemory.cpp FlashMemory.h
        Fxt.cpp Fxt.h
        ImageSet.cpp ImageSet.h
        PictureFile.cpp PictureFile.h
        Raster.cpp Raster.h
        TerminalFont.cpp TerminalFont.h
        TextFile.cpp TextFile.h
        TextLayout.cpp TextLayout.h
        UploadFile.cpp UploadFile.h
    LINKS edip_device Qt6::Gui)

qt_add_resources(edip_formats rom
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/rom/terminal8x8.fxt)
