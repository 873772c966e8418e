# The stock typefaces and the icon font are dependencies. They are built in, so that a project that
# names one gives the same bytes on every computer.

set(EDIP_FONT_FOLDERS "" CACHE STRING "Folders with the stock typefaces and the icon font, searched first")

set(font_folders ${EDIP_FONT_FOLDERS} ${PROJECT_SOURCE_DIR}/.deps/fonts)
set(own_font_folders ${font_folders})
set(prefixes ${CMAKE_PREFIX_PATH} ${CMAKE_SYSTEM_PREFIX_PATH})
list(FILTER prefixes EXCLUDE REGEX "^/$")
list(REMOVE_DUPLICATES prefixes)
foreach(prefix IN LISTS prefixes)
    file(GLOB found LIST_DIRECTORIES ON ${prefix}/share/fonts* ${prefix}/share/common-licenses)
    list(APPEND font_folders ${found})
endforeach()
if(CMAKE_HOST_WIN32)
    list(APPEND font_folders $ENV{LOCALAPPDATA}/Microsoft/Windows/Fonts $ENV{WINDIR}/Fonts)
elseif(CMAKE_HOST_APPLE)
    list(APPEND font_folders $ENV{HOME}/Library/Fonts /Library/Fonts)
endif()

# edip_find_font_file(<variable> <name> [<words that the file has>]) leaves a set variable alone.
function(edip_find_font_file variable name)
    if(${variable})
        return()
    endif()
    foreach(folder IN LISTS font_folders)
        file(TO_CMAKE_PATH ${folder} folder)
        file(GLOB_RECURSE candidates ${folder}/${name})
        list(REVERSE candidates) # Of liberation/ and liberation2/, the newer.
        foreach(candidate IN LISTS candidates)
            if(ARGN)
                file(STRINGS ${candidate} lines REGEX ${ARGN} LIMIT_COUNT 1)
            endif()
            if(NOT ARGN OR lines)
                set(${variable} ${candidate} PARENT_SCOPE)
                return()
            endif()
        endforeach()
    endforeach()
    message(FATAL_ERROR "${name} is missing. On Debian scripts/setup installs it; elsewhere put it "
                        "into .deps/fonts, or name its folder in EDIP_FONT_FOLDERS.")
endfunction()

set(EDIP_TYPEFACES)
foreach(name Inter-Regular.otf Inter-SemiBold.otf
        DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSansMono.ttf DejaVuSansMono-Bold.ttf
        LiberationSans-Regular.ttf LiberationSans-Bold.ttf LiberationSerif-Regular.ttf
        wqy-microhei.ttc
        NotoSansArabic-Regular.ttf NotoSansArabic-Bold.ttf NotoSansHebrew-Regular.ttf NotoSansHebrew-Bold.ttf
        NotoSansThai-Regular.ttf NotoSansThai-Bold.ttf NotoSansDevanagari-Regular.ttf NotoSansDevanagari-Bold.ttf
        NotoSansBengali-Regular.ttf NotoSansGujarati-Regular.ttf NotoSansGurmukhi-Regular.ttf
        NotoSansKannada-Regular.ttf NotoSansMalayalam-Regular.ttf NotoSansTamil-Regular.ttf
        NotoSansTelugu-Regular.ttf)
    unset(typeface)
    edip_find_font_file(typeface ${name})
    list(APPEND EDIP_TYPEFACES ${typeface})
endforeach()
edip_find_font_file(EDIP_ICON_FONT MaterialIcons-Regular.ttf)
edip_find_font_file(EDIP_ICON_NAMES _variables.scss material-icons)
edip_find_font_file(EDIP_ICON_LICENCE Apache-2.0)

# Their licences go with them: those beside files that were fetched, and those of system packages.
set(EDIP_FONT_LICENCES)
foreach(folder IN LISTS own_font_folders)
    file(GLOB_RECURSE found ${folder}/*LICEN[CS]E* ${folder}/OFL* ${folder}/COPYING*)
    list(APPEND EDIP_FONT_LICENCES ${found})
endforeach()
foreach(package dejavu-core inter liberation2 wqy-microhei material-design-icons-iconfont)
    list(TRANSFORM prefixes APPEND /share/doc/fonts-${package}/copyright OUTPUT_VARIABLE patterns)
    file(GLOB found ${patterns})
    list(APPEND EDIP_FONT_LICENCES ${found})
endforeach()
