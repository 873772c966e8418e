edip_add_library(preview
    SOURCES
        PixelView.cpp PixelView.h
        assets/AssetPanel.cpp assets/AssetPanel.h
        assets/FontDialog.cpp assets/FontDialog.h
        canvas/ArrangeActions.cpp canvas/ArrangeActions.h
        canvas/CanvasPanel.cpp canvas/CanvasPanel.h
        canvas/CanvasView.cpp canvas/CanvasView.h
        canvas/LabelField.cpp canvas/LabelField.h
        canvas/ObjectPalette.cpp canvas/ObjectPalette.h
        canvas/ObjectTree.cpp canvas/ObjectTree.h
        canvas/Overlays.cpp canvas/Overlays.h
        canvas/PartList.cpp canvas/PartList.h
        canvas/ScreenChooser.cpp canvas/ScreenChooser.h
        canvas/ScreenStrip.cpp canvas/ScreenStrip.h
        canvas/Sheet.cpp canvas/Sheet.h
        canvas/Tools.cpp canvas/Tools.h
        canvas/ZoomArea.cpp canvas/ZoomArea.h
        canvas/dialogs/IconDialog.cpp canvas/dialogs/IconDialog.h
        canvas/dialogs/NavigationDialog.cpp canvas/dialogs/NavigationDialog.h
        canvas/dialogs/PictureChoice.cpp canvas/dialogs/PictureChoice.h
        canvas/dialogs/ThemeChooser.cpp canvas/dialogs/ThemeChooser.h
        canvas/dialogs/ThemeList.cpp canvas/dialogs/ThemeList.h
        canvas/dialogs/TypefaceBox.cpp canvas/dialogs/TypefaceBox.h
        canvas/properties/ColourButton.cpp canvas/properties/ColourButton.h
        canvas/properties/KeyboardDialog.cpp canvas/properties/KeyboardDialog.h
        canvas/properties/ListEditor.cpp canvas/properties/ListEditor.h
        canvas/properties/PropertyPanel.cpp canvas/properties/PropertyPanel.h
        debugger/DebuggerPanel.cpp debugger/DebuggerPanel.h
        debugger/SourcePlaces.cpp debugger/SourcePlaces.h
        debugger/StateView.cpp debugger/StateView.h
        instrument/InstrumentDialog.cpp instrument/InstrumentDialog.h
        map/MapPanel.cpp map/MapPanel.h
        map/MapView.cpp map/MapView.h
        mirror/MirrorPanel.cpp mirror/MirrorPanel.h
        mirror/MirrorView.cpp mirror/MirrorView.h
        mirror/PicturePair.cpp mirror/PicturePair.h
        mirror/SimulatedView.cpp mirror/SimulatedView.h
        monitor/MonitorPanel.cpp monitor/MonitorPanel.h
        pixels/NewPictureDialog.cpp pixels/NewPictureDialog.h
        pixels/PixelDialog.cpp pixels/PixelDialog.h
        pixels/PixelGrid.cpp pixels/PixelGrid.h
        pixels/PixelToolBar.cpp pixels/PixelToolBar.h
        pixels/SheetList.cpp pixels/SheetList.h
        simulator/DisplayClock.cpp simulator/DisplayClock.h
        simulator/PinPanel.cpp simulator/PinPanel.h
        simulator/ScreenView.cpp simulator/ScreenView.h
        simulator/Simulator.cpp simulator/Simulator.h
        simulator/SimulatorPanel.cpp simulator/SimulatorPanel.h
        simulator/Speaker.cpp simulator/Speaker.h
        simulator/StimulusHistory.cpp simulator/StimulusHistory.h
        simulator/Timeline.cpp simulator/Timeline.h
        simulator/audio/Interface.h
        testing/TestPanel.cpp testing/TestPanel.h
        texts/LanguageDialog.cpp texts/LanguageDialog.h
        texts/TextsModel.cpp texts/TextsModel.h
        texts/TextsPanel.cpp texts/TextsPanel.h
        texts/TextsView.cpp texts/TextsView.h
        values/ValueRow.cpp values/ValueRow.h
        values/ValuesPanel.cpp values/ValuesPanel.h
    LINKS edip_canvas edip_map edip_pixels edip_session edip_testing edip_widgets)
set_target_properties(edip_preview PROPERTIES AUTOMOC ON)

if(Qt6Multimedia_FOUND)
    edip_add_module(audio simulator/audio/main.cpp Qt6::Multimedia)
    add_dependencies(edip_preview edip-audio)
endif()
