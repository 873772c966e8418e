# Finds KSyntaxHighlighting for Qt 6 as SyntaxHighlighting::SyntaxHighlighting: KDE's own package,
# or else the copy that scripts/setup unpacks on Debian 12. The KF5 library is never taken, since it
# would bring Qt 5 into the process. SyntaxHighlighting_BUNDLED is the file to ship with a package.

find_package(KF6SyntaxHighlighting QUIET CONFIG)
set(unpacked ${PROJECT_SOURCE_DIR}/.deps/ksyntaxhighlighting)
if(KF6SyntaxHighlighting_FOUND)
    set(SyntaxHighlighting_LIBRARY KF6::SyntaxHighlighting)
elseif(EXISTS ${unpacked}/lib/libKSyntaxHighlighting.so.9)
    set(SyntaxHighlighting_LIBRARY ${unpacked}/lib/libKSyntaxHighlighting.so.9)
    set(SyntaxHighlighting_BUNDLED ${SyntaxHighlighting_LIBRARY})
    set(SyntaxHighlighting_LICENCE ${unpacked}/copyright)
    set(SyntaxHighlighting_INCLUDE_DIR ${unpacked}/include)
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(SyntaxHighlighting REQUIRED_VARS SyntaxHighlighting_LIBRARY)

if(SyntaxHighlighting_FOUND AND NOT TARGET SyntaxHighlighting::SyntaxHighlighting)
    add_library(SyntaxHighlighting::SyntaxHighlighting INTERFACE IMPORTED)
    set_target_properties(SyntaxHighlighting::SyntaxHighlighting PROPERTIES
        INTERFACE_LINK_LIBRARIES ${SyntaxHighlighting_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES "${SyntaxHighlighting_INCLUDE_DIR}")
endif()
