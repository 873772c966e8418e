edip_add_library(preview
    SOURCES
        Icons.cpp Icons.h
        MirrorPanel.cpp MirrorPanel.h
        MirrorView.cpp MirrorView.h
        PixelView.cpp PixelView.h
        ScreenView.cpp ScreenView.h
        Simulator.cpp Simulator.h
        SimulatorPanel.cpp SimulatorPanel.h
        TouchHistory.cpp TouchHistory.h
    LINKS edip_emulator Qt6::Widgets)
set_target_properties(edip_preview PROPERTIES AUTOMOC ON)
