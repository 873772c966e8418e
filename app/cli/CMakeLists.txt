edip_add_library(cli
    SOURCES
        Arguments.cpp Arguments.h
        BurnSubcommands.cpp
        CalibrateSubcommand.cpp
        Console.cpp Console.h
        Dispatch.cpp
        Input.cpp Input.h
        InputLines.cpp InputLines.h
        InquirySubcommands.cpp
        Link.cpp Link.h
        MonitorSubcommand.cpp
        ReadingSubcommands.cpp
        RunSubcommand.cpp
        Scripts.cpp Scripts.h
        ServeSubcommand.cpp
        SourceSubcommands.cpp
        Subcommands.h
        TextsSubcommand.cpp
        TrySubcommand.cpp
        UploadSubcommands.cpp
        Utf8Console.cpp Utf8Console.h
    LINKS edip_texts edip_session edip_testing)

# The macros of windows.h must not reach the files after it.
set_source_files_properties(Utf8Console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(edip main.cpp)
target_link_libraries(edip PRIVATE edip_cli)
target_compile_definitions(edip PRIVATE EDIP_VERSION="${PROJECT_VERSION}")
