edip_add_library(formats
    SOURCES
        Blh.cpp Blh.h
        Crc.cpp Crc.h
        DataFlashLayout.cpp DataFlashLayout.h
        DefaultColours.h
        Directories.cpp Directories.h
        EepromLayout.cpp EepromLayout.h
        Fh7.cpp Fh7.h
        Files.cpp Files.h
        FlashImage.cpp FlashImage.h
        FlashMemory.cpp FlashMemory.h
        Fxt.cpp Fxt.h
        G16.cpp G16.h
        ImageSet.cpp ImageSet.h
        InstalledFonts.cpp InstalledFonts.h
        PictureComparison.cpp PictureComparison.h
        PictureFile.cpp PictureFile.h
        Raster.cpp Raster.h
        RunLength.cpp RunLength.h
        StoredImages.cpp StoredImages.h
        StoredObjects.cpp StoredObjects.h
        TerminalFont.cpp TerminalFont.h
        TextFile.cpp TextFile.h
        TextLayout.cpp TextLayout.h
        Tga.cpp Tga.h
        Tiles.cpp Tiles.h
        Typeface.cpp Typeface.h
        UploadFile.cpp UploadFile.h
    LINKS edip_device Qt6::Gui)

find_package(Freetype REQUIRED)
find_path(STB_INCLUDE_DIR stb/stb_image.h REQUIRED)
target_link_libraries(edip_formats PRIVATE Freetype::Freetype)
target_include_directories(edip_formats SYSTEM PRIVATE ${STB_INCLUDE_DIR})

qt_add_resources(edip_formats rom
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/rom/terminal8x8.fxt)
