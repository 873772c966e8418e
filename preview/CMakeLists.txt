edip_add_library(preview
    SOURCES
        MapView.cpp MapView.h
        MirrorPanel.cpp MirrorPanel.h
        MirrorView.cpp MirrorView.h
        PinPanel.cpp PinPanel.h
        PixelView.cpp PixelView.h
        ScreenView.cpp ScreenView.h
        Simulator.cpp Simulator.h
        SimulatorPanel.cpp SimulatorPanel.h
        Speaker.cpp Speaker.h
        StateView.cpp StateView.h
        StimulusHistory.cpp StimulusHistory.h
        audio/Interface.h
        canvas/CanvasView.cpp canvas/CanvasView.h
        canvas/LabelField.cpp canvas/LabelField.h
        canvas/ObjectList.cpp canvas/ObjectList.h
        canvas/ObjectPalette.cpp canvas/ObjectPalette.h
        canvas/Overlays.cpp canvas/Overlays.h
        canvas/Sheet.cpp canvas/Sheet.h
        canvas/Tools.cpp canvas/Tools.h
        canvas/ZoomArea.cpp canvas/ZoomArea.h
    LINKS edip_instrument edip_map edip_widgets)
set_target_properties(edip_preview PROPERTIES AUTOMOC ON)

if(Qt6Multimedia_FOUND)
    add_library(edip-audio MODULE audio/main.cpp)
    target_include_directories(edip-audio PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(edip-audio PRIVATE Qt6::Multimedia)
    set_target_properties(edip-audio PROPERTIES
        PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/edip-studio)
    add_dependencies(edip_preview edip-audio)
endif()
