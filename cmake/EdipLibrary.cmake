# edip_add_library(<name> SOURCES ... [LINKS ...])
#
# Makes the static library edip_<name> of the current folder. Its headers are included by way of
# that folder, as in "device/Model.h".
function(edip_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
    add_library(edip_${name} STATIC ${arg_SOURCES})
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH parent)
    target_include_directories(edip_${name} PUBLIC ${parent})
    target_link_libraries(edip_${name} PUBLIC ${arg_LINKS})
endfunction()

# edip_add_module(<name> <source> <link>...)
#
# Makes edip-<name>, which the window loads when it first needs it, and adds it to the global
# property EDIP_MODULES.
function(edip_add_module name source)
    add_library(edip-${name} MODULE ${source})
    target_include_directories(edip-${name} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
    target_link_libraries(edip-${name} PRIVATE ${ARGN})
    set_target_properties(edip-${name} PROPERTIES
        PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/edip-studio)
    set_property(GLOBAL APPEND PROPERTY EDIP_MODULES edip-${name})
endfunction()

# edip_link_c_library(<target> <library> <header> [<folder of the header>]) is for one that comes
# without a CMake package on some system.
function(edip_link_c_library target library header)
    find_path(${library}_INCLUDE_DIR ${header} PATH_SUFFIXES ${ARGN} REQUIRED)
    find_library(${library}_LIBRARY ${library} REQUIRED)
    target_include_directories(${target} SYSTEM PRIVATE ${${library}_INCLUDE_DIR})
    target_link_libraries(${target} PRIVATE ${${library}_LIBRARY})
endfunction()
