edip_add_library(session
    SOURCES
        BurnTexts.cpp BurnTexts.h
        DisplayHost.cpp DisplayHost.h
        check/CheckReport.cpp check/CheckReport.h
        check/CheckScenes.cpp check/CheckScenes.h
        check/DisplayCheck.cpp check/DisplayCheck.h
        monitor/LineMonitor.cpp monitor/LineMonitor.h
        monitor/MonitorEntry.cpp monitor/MonitorEntry.h
        monitor/StreamDecoder.cpp monitor/StreamDecoder.h
        monitor/TextSpeller.cpp monitor/TextSpeller.h
        readback/FontReader.cpp readback/FontReader.h
        readback/Rescue.cpp readback/Rescue.h
        readback/Sketchpad.cpp readback/Sketchpad.h
        readback/TileReader.cpp readback/TileReader.h
        settings/Language.cpp settings/Language.h
        settings/PortChoice.cpp settings/PortChoice.h
        settings/UserSettings.cpp settings/UserSettings.h
        virtual/EmulatorTransport.cpp virtual/EmulatorTransport.h
        virtual/VirtualCable.cpp virtual/VirtualCable.h
        virtual/VirtualDisplay.cpp virtual/VirtualDisplay.h
    LINKS edip_host edip_compiler edip_emulator edip_link)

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
