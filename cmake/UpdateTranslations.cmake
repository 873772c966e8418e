# cmake -DLUPDATE=... -DROOT=... [-DCOPY=file] -P this
#
# Brings the German catalogue up to date with the code. With COPY it works on that copy instead, and
# fails if a translation is missing there.
cmake_minimum_required(VERSION 3.22)

set(catalogue ${ROOT}/translations/edip_de.ts)
if(COPY)
    file(COPY_FILE ${catalogue} ${COPY})
    set(catalogue ${COPY})
endif()
execute_process(
    COMMAND ${LUPDATE} -silent -locations none -no-obsolete -disable-heuristic similartext
            -I ${ROOT} -I ${ROOT}/core -I ${ROOT}/app
            ${ROOT}/core ${ROOT}/widgets ${ROOT}/editor ${ROOT}/preview ${ROOT}/app
            -ts ${catalogue}
    COMMAND_ERROR_IS_FATAL ANY)

file(READ ${catalogue} text)
string(REGEX MATCHALL "<source>[^<]*</source>[^<]*<translation( type=\"unfinished\"|></)" missing "${text}")
if(COPY AND missing)
    message(FATAL_ERROR "Build the target 'translations', and translate: ${missing}")
endif()
