edip_add_library(link
    SOURCES
        Mirror.cpp Mirror.h
        burn/Burn.cpp burn/Burn.h
        burn/BurnHistory.cpp burn/BurnHistory.h
        burn/Calibration.cpp burn/Calibration.h
        line/EchoFreeLine.cpp line/EchoFreeLine.h
        line/Posix.cpp line/Posix.h
        line/SerialTransport.cpp line/SerialTransport.h
        line/TappedLine.cpp line/TappedLine.h
        line/Transport.h
        protocol/Bus.cpp protocol/Bus.h
        protocol/Connection.cpp protocol/Connection.h
        protocol/Discovery.cpp protocol/Discovery.h
        protocol/Inquiry.cpp protocol/Inquiry.h
        protocol/ProtocolClient.cpp protocol/ProtocolClient.h
        protocol/Restart.cpp protocol/Restart.h
        protocol/UploadSender.cpp protocol/UploadSender.h
    LINKS edip_formats Qt6::SerialPort)
