edip_add_library(preview
    SOURCES
        Icons.cpp Icons.h
        MapView.cpp MapView.h
        MirrorPanel.cpp MirrorPanel.h
        MirrorView.cpp MirrorView.h
        PictureView.cpp PictureView.h
        PinPanel.cpp PinPanel.h
        PixelView.cpp PixelView.h
        ScreenView.cpp ScreenView.h
        Simulator.cpp Simulator.h
        SimulatorPanel.cpp SimulatorPanel.h
        Speaker.cpp Speaker.h
        StateView.cpp StateView.h
        StimulusHistory.cpp StimulusHistory.h
        canvas/CanvasView.cpp canvas/CanvasView.h
        canvas/LabelField.cpp canvas/LabelField.h
        canvas/ObjectList.cpp canvas/ObjectList.h
        canvas/ObjectPalette.cpp canvas/ObjectPalette.h
        canvas/Overlays.cpp canvas/Overlays.h
        canvas/Sheet.cpp canvas/Sheet.h
        canvas/Tools.cpp canvas/Tools.h
        canvas/ZoomArea.cpp canvas/ZoomArea.h
    LINKS edip_design Qt6::Widgets)
set_target_properties(edip_preview PROPERTIES AUTOMOC ON)

if(Qt6Multimedia_FOUND)
    target_link_libraries(edip_preview PRIVATE Qt6::Multimedia)
    target_compile_definitions(edip_preview PRIVATE EDIP_HAS_AUDIO)
endif()
