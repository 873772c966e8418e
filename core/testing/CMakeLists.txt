edip_add_library(testing
    SOURCES
        RecordedTest.cpp RecordedTest.h
        Recording.cpp Recording.h
        ScreenCheck.cpp ScreenCheck.h
        Script.cpp Script.h
        ScriptRunner.cpp ScriptRunner.h
    LINKS edip_compiler edip_emulator)
