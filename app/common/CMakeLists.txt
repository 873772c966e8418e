edip_add_library(common
    SOURCES
        BurnTexts.cpp BurnTexts.h
        EmulatorTransport.cpp EmulatorTransport.h
        LineMonitor.cpp LineMonitor.h
        MonitorEntry.cpp MonitorEntry.h
        PortChoice.cpp PortChoice.h
        Script.cpp Script.h
        ScriptRunner.cpp ScriptRunner.h
        StreamDecoder.cpp StreamDecoder.h
        UserSettings.cpp UserSettings.h
        VirtualDisplay.cpp VirtualDisplay.h
    LINKS edip_compiler edip_emulator edip_link)
