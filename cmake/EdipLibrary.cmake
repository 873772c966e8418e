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
