edip_add_library(testing
    SOURCES
        LiveRunner.cpp LiveRunner.h
        RecordedTest.cpp RecordedTest.h
        Recording.cpp Recording.h
        RoundingTolerance.cpp RoundingTolerance.h
        ScreenCheck.cpp ScreenCheck.h
        Script.cpp Script.h
        ScriptRunner.cpp ScriptRunner.h
    LINKS edip_host)
