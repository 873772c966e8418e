edip_add_library(link
    SOURCES
        Burn.cpp Burn.h
        Inquiry.cpp Inquiry.h
        Posix.cpp Posix.h
        ProtocolClient.cpp ProtocolClient.h
        SerialTransport.cpp SerialTransport.h
        Transport.h
    LINKS edip_formats Qt6::SerialPort)
