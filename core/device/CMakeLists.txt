edip_add_library(device
    SOURCES
        Bytes.h
        Command.h
        CommandCodec.h
        CommandDecoder.cpp
        CommandEncoder.cpp
        CommandId.h
        CommandSpec.cpp CommandSpec.h
        CommandTable.cpp CommandTable.h
        Firmware.cpp Firmware.h
        ImageLength.cpp ImageLength.h
        Model.cpp Model.h
        ObjectKind.cpp ObjectKind.h
        ObjectTypes.cpp ObjectTypes.h
        Packet.cpp Packet.h
        ParameterNames.cpp ParameterNames.h
        Reply.cpp Reply.h
        ReplyDecoder.cpp ReplyDecoder.h
        Result.h
        Tr.h
        table/DrawingRows.cpp
        table/FirmwareRows.cpp
        table/GaugeRows.cpp
        table/HardwareRows.cpp
        table/MacroRows.cpp
        table/PictureRows.cpp
        table/StatementRows.cpp
        table/TableBuilder.cpp table/TableBuilder.h
        table/TextInputRows.cpp
        table/TouchRows.cpp
    LINKS Qt6::Core)
