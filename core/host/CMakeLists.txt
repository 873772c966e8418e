edip_add_library(host
    SOURCES
        PanelHost.cpp PanelHost.h
    LINKS edip_emulator edip_export)
