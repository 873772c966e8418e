# Each folder includes only those before it; tests/CheckLayers.cmake holds the exact rule.
add_subdirectory(device)
add_subdirectory(formats)
add_subdirectory(language)
add_subdirectory(emulator)
add_subdirectory(compiler)
add_subdirectory(link)
add_subdirectory(design)
