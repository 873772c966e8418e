edip_add_library(emulator
    SOURCES
        Bargraph.cpp Bargraph.h
        Emulator.cpp Emulator.h
        EmulatorObserver.h
        Flash.cpp Flash.h
        HostPort.cpp HostPort.h
        Keys.cpp Keys.h
        Machine.cpp Machine.h
        MacroStack.cpp MacroStack.h
        MacroTimers.cpp MacroTimers.h
        Menu.cpp Menu.h
        Outputs.h
        Screen.cpp Screen.h
        Series.cpp Series.h
        Terminal.cpp Terminal.h
        TouchEvent.h
        TouchInput.cpp TouchInput.h
        TouchPanel.cpp TouchPanel.h
        commands/BargraphCommands.cpp
        commands/DrawingCommands.cpp
        commands/Handlers.cpp commands/Handlers.h
        commands/MacroCommands.cpp
        commands/MenuCommands.cpp
        commands/PictureCommands.cpp
        commands/SystemCommands.cpp
        commands/TerminalCommands.cpp
        commands/TextCommands.cpp
        commands/TouchCommands.cpp
        drawing/Frames.cpp drawing/Frames.h
        drawing/Ink.cpp drawing/Ink.h
        drawing/Painter.cpp drawing/Painter.h
        drawing/Patterns.cpp drawing/Patterns.h
        drawing/Placement.cpp drawing/Placement.h
        drawing/TextPainting.cpp drawing/TextPainting.h
    LINKS edip_formats)
