# cmake -DROOT=... -P this
#
# Fails if a file includes from a folder that it must not know, or lies in none of these folders, and
# for a folder with so many headers that it needs subfolders.
cmake_minimum_required(VERSION 3.22)

set(folders)

# folder(<path> <what it may include>...), the latter as #include spells it.
#
# A subfolder that is not listed counts as its parent. Whoever may include a folder may include its
# subfolders, unless it is one of them.
macro(folder path)
    string(REGEX REPLACE "^(core|app)/" "" name ${path})
    list(APPEND folders ${path})
    set(path_of_${name} ${path})
    set(known_to_${path} ${ARGN})
endmacro()

folder(core/device)

folder(core/formats          device)
folder(core/formats/pictures device formats)
folder(core/formats/fonts    device formats formats/pictures)
folder(core/formats/flash    device formats formats/pictures formats/fonts)

set(base device formats)
folder(core/language ${base})
folder(core/emulator ${base})

# The steps of a build: each knows those before it, and none knows the whole.
set(steps)
foreach(step report sources text evaluation assets image parts flow checks looks widgets panel)
    folder(core/compiler/${step} ${base} language ${steps})
    list(APPEND steps compiler/${step})
endforeach()
folder(core/compiler ${base} language ${steps})

set(build ${base} language compiler)

folder(core/link/line     ${base})
folder(core/link/protocol ${base} link/line)
folder(core/link/burn     ${base} link/line link/protocol)
folder(core/link          ${base} link/line link/protocol)

folder(core/instrument ${base})
folder(core/pixels     ${base})
folder(core/insight    ${build})

set(design ${build} emulator insight design)
folder(core/design     ${build} insight)
folder(core/design/scene ${design})
folder(core/edit       ${design})
folder(core/export     ${design})
folder(core/texts      ${design} edit export)
folder(core/canvas     ${design} edit texts instrument)
folder(core/map        ${design})
folder(core/host       ${build} emulator export)
folder(core/testing    ${build} emulator host)
folder(core/session    ${build} emulator link host)

folder(widgets ${base})
folder(editor  ${build} insight edit widgets)

# No panel knows another, but for the built-in display's.
set(panel ${base} widgets preview)
folder(preview            ${base} widgets)
folder(preview/simulator  ${panel} emulator host)
folder(preview/values     ${panel} language host preview/simulator)
folder(preview/debugger   ${panel} emulator compiler insight preview/simulator)
folder(preview/mirror     ${panel} emulator preview/simulator)
folder(preview/assets     ${panel} ${build} insight edit export)
folder(preview/texts      ${panel} ${design} texts)
folder(preview/canvas     ${panel} ${design} edit canvas)
folder(preview/map        ${panel} map)
folder(preview/instrument ${panel} instrument)
folder(preview/pixels     ${panel} pixels)
folder(preview/monitor    ${panel} session)
folder(preview/testing    ${panel} testing)

set(without_window ${design} link edit export texts host testing session)
folder(app/cli    ${without_window})
folder(app/studio ${without_window} instrument pixels canvas map widgets editor preview)

# The nearest listed folder around `path`. `prefix` says whether that is spelt as from ROOT or as
# in an #include.
function(find_folder result path prefix)
    set(${result} "" PARENT_SCOPE)
    while(path MATCHES "^(.+)/")
        set(path ${CMAKE_MATCH_1})
        if(prefix STREQUAL "ROOT" AND path IN_LIST folders)
            set(${result} ${path} PARENT_SCOPE)
            return()
        elseif(prefix STREQUAL "INCLUDE" AND DEFINED path_of_${path})
            set(${result} ${path_of_${path}} PARENT_SCOPE)
            return()
        endif()
    endwhile()
endfunction()

function(check_include file home header)
    find_folder(target ${header} INCLUDE)
    if(target STREQUAL home)
        return()
    endif()
    foreach(name IN LISTS known_to_${home})
        set(known ${path_of_${name}})
        if(target STREQUAL known OR (target MATCHES "^${known}/" AND NOT home MATCHES "^${known}/"))
            return()
        endif()
    endforeach()
    message(SEND_ERROR "${file} must not include ${header}")
endfunction()

set(patterns)
foreach(top core widgets editor preview app)
    list(APPEND patterns ${ROOT}/${top}/*.h ${ROOT}/${top}/*.cpp)
endforeach()
file(GLOB_RECURSE files RELATIVE ${ROOT} ${patterns})
set(empty_folders ${folders})

foreach(file IN LISTS files)
    find_folder(home ${file} ROOT)
    if(NOT home OR file MATCHES "/(common|utils?)/")
        message(SEND_ERROR "${file} lies in a folder that has no job")
        continue()
    endif()
    list(REMOVE_ITEM empty_folders ${home})
    if(file MATCHES "^(.*)/[^/]*\\.h$")
        math(EXPR headers_in_${CMAKE_MATCH_1} "${headers_in_${CMAKE_MATCH_1}} + 1")
        if(headers_in_${CMAKE_MATCH_1} EQUAL 19)
            message(SEND_ERROR "${CMAKE_MATCH_1} has more than 18 headers")
        endif()
    endif()
    file(STRINGS ${ROOT}/${file} includes REGEX "^#include (\"|<(Qt|Q)SerialPort)")
    foreach(line IN LISTS includes)
        if(line MATCHES "\"(.*)\"")
            check_include(${file} ${home} ${CMAKE_MATCH_1})
        elseif(NOT home MATCHES "^core/link")
            message(SEND_ERROR "${file} must leave Qt SerialPort to core/link")
        endif()
    endforeach()
endforeach()

foreach(path IN LISTS empty_folders)
    message(SEND_ERROR "${path} has no sources")
endforeach()
