edip_add_library(formats
    SOURCES
        Characters.cpp Characters.h
        CodePageTables.cpp CodePageTables.h
        Files.cpp Files.h
        GitTraces.cpp GitTraces.h
        TextFile.cpp TextFile.h
        XmlLimits.cpp XmlLimits.h
        flash/Crc.cpp flash/Crc.h
        flash/DataFlashLayout.cpp flash/DataFlashLayout.h
        flash/Directories.cpp flash/Directories.h
        flash/EepromLayout.cpp flash/EepromLayout.h
        flash/FlashImage.cpp flash/FlashImage.h
        flash/FlashMemory.cpp flash/FlashMemory.h
        flash/LayoutLearning.cpp flash/LayoutLearning.h
        flash/MeasuredLayout.cpp flash/MeasuredLayout.h
        flash/Placement.cpp flash/Placement.h
        flash/StoredImages.cpp flash/StoredImages.h
        flash/StoredObjects.cpp flash/StoredObjects.h
        flash/UnknownDirectories.cpp flash/UnknownDirectories.h
        flash/UploadFile.cpp flash/UploadFile.h
        fonts/BitmapFont.cpp fonts/BitmapFont.h
        fonts/Cluster.h
        fonts/CodePages.cpp fonts/CodePages.h
        fonts/Fh7.cpp fonts/Fh7.h
        fonts/Fxt.cpp fonts/Fxt.h
        fonts/InstalledFonts.cpp fonts/InstalledFonts.h
        fonts/Sfnt.cpp fonts/Sfnt.h
        fonts/TerminalFont.cpp fonts/TerminalFont.h
        fonts/TextLayout.cpp fonts/TextLayout.h
        fonts/Typeface.cpp fonts/Typeface.h
        fonts/TypefaceHandles.h
        fonts/TypefaceShaping.cpp
        pictures/Blh.cpp pictures/Blh.h
        pictures/Bmp.cpp pictures/Bmp.h
        pictures/Completeness.cpp pictures/Completeness.h
        pictures/DefaultColours.h
        pictures/ExactPixels.cpp pictures/ExactPixels.h
        pictures/G16.cpp pictures/G16.h
        pictures/ImageSet.cpp pictures/ImageSet.h
        pictures/PictureComparison.cpp pictures/PictureComparison.h
        pictures/PictureFile.cpp pictures/PictureFile.h
        pictures/Png.cpp pictures/Png.h
        pictures/QuietDecoding.cpp pictures/QuietDecoding.h
        pictures/Raster.cpp pictures/Raster.h
        pictures/RunLength.cpp pictures/RunLength.h
        pictures/Tga.cpp pictures/Tga.h
        pictures/Tiles.cpp pictures/Tiles.h
        pictures/svg/PaintingEffort.cpp pictures/svg/PaintingEffort.h
        pictures/svg/StyleSheet.cpp pictures/svg/StyleSheet.h
        pictures/svg/Svg.cpp pictures/svg/Svg.h
        pictures/svg/SvgDocument.cpp pictures/svg/SvgDocument.h
        pictures/svg/SvgPaint.cpp pictures/svg/SvgPaint.h
        pictures/svg/SvgPainting.cpp pictures/svg/SvgPainting.h
        pictures/svg/SvgScene.cpp pictures/svg/SvgScene.h
        pictures/svg/SvgShape.cpp pictures/svg/SvgShape.h
        pictures/svg/SvgStyle.cpp pictures/svg/SvgStyle.h
        pictures/svg/SvgValues.cpp pictures/svg/SvgValues.h
    LINKS edip_device Qt6::Gui)

find_package(Freetype REQUIRED)
find_package(ZLIB REQUIRED)
find_path(STB_INCLUDE_DIR stb/stb_image.h REQUIRED)
target_link_libraries(edip_formats PRIVATE Freetype::Freetype Qt6::Svg ZLIB::ZLIB)
target_include_directories(edip_formats SYSTEM PRIVATE ${STB_INCLUDE_DIR})

edip_link_c_library(edip_formats harfbuzz hb-ft.h harfbuzz)

find_package(Fontconfig)
if(Fontconfig_FOUND)
    target_link_libraries(edip_formats PRIVATE Fontconfig::Fontconfig)
    target_compile_definitions(edip_formats PRIVATE EDIP_HAS_FONTCONFIG)
endif()

qt_add_resources(edip_formats rom
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/rom/symbols8x8.fxt
          ${PROJECT_SOURCE_DIR}/resources/rom/terminal8x8.fxt)
