# SPDX-License-Identifier: 0BSD
#
#     add_subdirectory(driver)
#     target_link_libraries(firmware PRIVATE edip)

cmake_minimum_required(VERSION 3.13)
project(edip LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS src/*.c)
add_library(edip STATIC ${sources})
target_include_directories(edip PUBLIC src)
target_compile_features(edip PUBLIC c_std_99)

# With --gc-sections, the linker then leaves out the functions that the firmware does not call.
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(edip PRIVATE -ffunction-sections -fdata-sections)
endif()
