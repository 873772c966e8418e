# cmake -DTOOL=... -DROOT=... -DTYPEFACES=... -P this
#
# Fails if the stock library depends on what memory held before. glibc fills that as it is told.
cmake_minimum_required(VERSION 3.22)

foreach(filling 1 170)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/library${filling})
    file(REMOVE_RECURSE ${folder})
    set(ENV{MALLOC_PERTURB_} ${filling})
    execute_process(COMMAND ${TOOL} ${ROOT}/resources ${folder} ${TYPEFACES} COMMAND_ERROR_IS_FATAL ANY)
    file(GLOB_RECURSE names RELATIVE ${folder} ${folder}/*)
    foreach(name IN LISTS names)
        file(SHA1 ${folder}/${name} sum)
        if(DEFINED sum_of_${name} AND NOT sum STREQUAL sum_of_${name})
            message(SEND_ERROR "${name} differs from one run to the next")
        endif()
        set(sum_of_${name} ${sum})
    endforeach()
endforeach()
