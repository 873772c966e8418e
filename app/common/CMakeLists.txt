edip_add_library(common
    SOURCES
        EmulatorTransport.cpp EmulatorTransport.h
        Script.cpp Script.h
        ScriptRunner.cpp ScriptRunner.h
        VirtualDisplay.cpp VirtualDisplay.h
    LINKS edip_compiler edip_emulator edip_link)
