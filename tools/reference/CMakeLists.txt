add_executable(edip-reference main.cpp)
target_link_libraries(edip-reference PRIVATE edip_language)
