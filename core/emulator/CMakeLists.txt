edip_add_library(emulator
    SOURCES
        Animation.cpp Animation.h
        DisplayTraits.cpp DisplayTraits.h
        Emulator.cpp Emulator.h
        EmulatorObserver.h
        Explanation.cpp Explanation.h
        Flash.cpp Flash.h
        Machine.cpp Machine.h
        MacroStack.cpp MacroStack.h
        MacroTimers.cpp MacroTimers.h
        PixelOrigins.cpp PixelOrigins.h
        Screen.cpp Screen.h
        Series.cpp Series.h
        Settings.h
        Stepper.cpp Stepper.h
        Stimulus.cpp Stimulus.h
        Terminal.cpp Terminal.h
        TouchEvent.h
        commands/AnalogCommands.cpp
        commands/AnimationCommands.cpp
        commands/BacklightCommands.cpp
        commands/ClipboardCommands.cpp
        commands/DrawingCommands.cpp
        commands/GaugeCommands.cpp
        commands/Handlers.cpp commands/Handlers.h
        commands/MacroCommands.cpp
        commands/MenuCommands.cpp
        commands/PictureCommands.cpp
        commands/PortCommands.cpp
        commands/SoundCommands.cpp
        commands/SystemCommands.cpp
        commands/TerminalCommands.cpp
        commands/TextCommands.cpp
        commands/TextInputCommands.cpp
        commands/TouchCommands.cpp
        controls/Bargraph.cpp controls/Bargraph.h
        controls/EditBox.cpp controls/EditBox.h
        controls/Gauge.cpp controls/Gauge.h
        controls/Gauges.cpp controls/Gauges.h
        controls/Instrument.cpp controls/Instrument.h
        controls/KeyFace.cpp controls/KeyFace.h
        controls/Keyboard.cpp controls/Keyboard.h
        controls/Keys.cpp controls/Keys.h
        controls/Menu.cpp controls/Menu.h
        controls/TextInput.cpp controls/TextInput.h
        controls/TouchInput.cpp controls/TouchInput.h
        controls/TouchPanel.cpp controls/TouchPanel.h
        drawing/Borders.cpp drawing/Borders.h
        drawing/Frames.cpp drawing/Frames.h
        drawing/Ink.cpp drawing/Ink.h
        drawing/Painter.cpp drawing/Painter.h
        drawing/Palette.cpp drawing/Palette.h
        drawing/Pictures.cpp drawing/Pictures.h
        drawing/Placement.cpp drawing/Placement.h
        drawing/TextPainting.cpp drawing/TextPainting.h
        io/HostPort.cpp io/HostPort.h
        io/Inputs.cpp io/Inputs.h
        io/Outputs.h
        io/PinInput.cpp io/PinInput.h
        io/Sound.cpp io/Sound.h
    LINKS edip_formats)
