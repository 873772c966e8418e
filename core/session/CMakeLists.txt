edip_add_library(session
    SOURCES
        BurnTexts.cpp BurnTexts.h
        CheckReport.cpp CheckReport.h
        CheckScenes.cpp CheckScenes.h
        DisplayCheck.cpp DisplayCheck.h
        EmulatorTransport.cpp EmulatorTransport.h
        FontReader.cpp FontReader.h
        Language.cpp Language.h
        Leftovers.cpp Leftovers.h
        LineMonitor.cpp LineMonitor.h
        MonitorEntry.cpp MonitorEntry.h
        PortChoice.cpp PortChoice.h
        Rescue.cpp Rescue.h
        Sketchpad.cpp Sketchpad.h
        StreamDecoder.cpp StreamDecoder.h
        TextSpeller.cpp TextSpeller.h
        TileReader.cpp TileReader.h
        UserSettings.cpp UserSettings.h
        VirtualCable.cpp VirtualCable.h
        VirtualDisplay.cpp VirtualDisplay.h
    LINKS edip_compiler edip_emulator edip_link)

set(compiled)
foreach(name edip_de edip_en)
    set(catalogue ${PROJECT_SOURCE_DIR}/translations/${name}.ts)
    add_custom_command(OUTPUT ${name}.qm
        COMMAND Qt6::lrelease -silent ${catalogue} -qm ${name}.qm
        DEPENDS ${catalogue})
    list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()
qt_add_resources(edip_session translations
    BASE ${CMAKE_CURRENT_BINARY_DIR}
    PREFIX /translations
    FILES ${compiled})
