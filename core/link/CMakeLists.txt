edip_add_library(link
    SOURCES
        Burn.cpp Burn.h
        BurnHistory.cpp BurnHistory.h
        Bus.cpp Bus.h
        Calibration.cpp Calibration.h
        Connection.cpp Connection.h
        Discovery.cpp Discovery.h
        EchoFreeLine.cpp EchoFreeLine.h
        Fingerprint.cpp Fingerprint.h
        Inquiry.cpp Inquiry.h
        Mirror.cpp Mirror.h
        Posix.cpp Posix.h
        ProtocolClient.cpp ProtocolClient.h
        Restart.cpp Restart.h
        SerialTransport.cpp SerialTransport.h
        TappedLine.cpp TappedLine.h
        Transport.h
        UploadSender.cpp UploadSender.h
    LINKS edip_formats Qt6::SerialPort)
