edip_add_library(cli
    SOURCES
        Arguments.cpp Arguments.h
        Console.cpp Console.h
        Dispatch.cpp
        EmulatorSubcommands.cpp
        Input.cpp Input.h
        PortSubcommands.cpp
        SourceSubcommands.cpp
        Subcommands.h
        UploadSubcommands.cpp
    LINKS edip_common)

add_executable(edip main.cpp)
target_link_libraries(edip PRIVATE edip_cli)
target_compile_definitions(edip PRIVATE EDIP_VERSION="${PROJECT_VERSION}")
