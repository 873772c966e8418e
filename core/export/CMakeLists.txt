edip_add_library(export
    SOURCES
        Decompiler.cpp Decompiler.h
        Excerpt.cpp Excerpt.h
        ForeignUpload.cpp ForeignUpload.h
        Outputs.cpp Outputs.h
        ProbeProject.cpp ProbeProject.h
        Reports.cpp Reports.h
        host/CText.cpp host/CText.h
        host/Driver.cpp host/Driver.h
        host/DriverCommands.cpp
        host/DriverProject.cpp
        host/DriverText.cpp host/DriverText.h
        host/DriverValues.cpp
        host/HostCharacters.cpp host/HostCharacters.h
        host/HostHeader.cpp host/HostHeader.h
        host/ProjectNames.cpp host/ProjectNames.h
        host/ReadOutRecipe.cpp host/ReadOutRecipe.h
        host/ReadOutRuler.cpp host/ReadOutRuler.h
        host/RuntimeRows.cpp
        host/RuntimeTables.cpp host/RuntimeTables.h
        host/TablePools.h
        host/WidgetRows.cpp host/WidgetRows.h
    LINKS edip_design edip_driver)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${resources}/driver/[a-zA-Z]*)
qt_add_resources(edip_export driver BASE ${resources} PREFIX / FILES ${embedded})

# The fixed part of the driver as C++, for any project. Our own programs and the tests run it.
file(GLOB driver CONFIGURE_DEPENDS ${resources}/driver/src/*.c)
set_source_files_properties(${driver} PROPERTIES LANGUAGE CXX)
add_library(edip_driver STATIC ${driver})
set_target_properties(edip_driver PROPERTIES UNITY_BUILD OFF)
target_include_directories(edip_driver PUBLIC ${resources}/driver/src)

# The driver's functions are named after the members of CommandId.
set(ids ${PROJECT_SOURCE_DIR}/core/device/CommandId.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ids})
file(STRINGS ${ids} names REGEX "^    [A-Z][A-Za-z]*,$")
list(TRANSFORM names REPLACE "([A-Za-z]+)" "\"\\1\"")
list(JOIN names "\n" names)
file(CONFIGURE OUTPUT CommandNames.inc CONTENT "${names}\n")
target_include_directories(edip_export PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
