edip_add_library(texts
    SOURCES
        editing/NewLines.cpp editing/NewLines.h
        editing/StringCode.cpp editing/StringCode.h
        editing/TextEditing.cpp editing/TextEditing.h
        editing/TextFonts.cpp editing/TextFonts.h
        editing/TextPlaces.cpp editing/TextPlaces.h
        editing/TextWriter.cpp editing/TextWriter.h
        exchange/Csv.cpp exchange/Csv.h
        exchange/CsvEncoding.cpp exchange/CsvEncoding.h
        exchange/LanguageMixUp.cpp exchange/LanguageMixUp.h
        exchange/SheetColumns.cpp exchange/SheetColumns.h
        exchange/TextBriefs.cpp exchange/TextBriefs.h
        exchange/TextFiles.cpp exchange/TextFiles.h
        exchange/TextImport.cpp exchange/TextImport.h
        exchange/TextSheet.cpp exchange/TextSheet.h
        exchange/Workbook.cpp exchange/Workbook.h
        exchange/WorkbookReading.cpp exchange/WorkbookReading.h
        exchange/Xliff.cpp exchange/Xliff.h
        exchange/XliffReading.cpp exchange/XliffReading.h
        exchange/ZipArchive.cpp exchange/ZipArchive.h
        table/TextTable.cpp table/TextTable.h
        table/TextWidths.cpp table/TextWidths.h
    LINKS edip_edit edip_export)

edip_link_c_library(edip_texts xlsxwriter xlsxwriter.h)
edip_link_c_library(edip_texts zip zip.h)
