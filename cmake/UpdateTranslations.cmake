# cmake -DLUPDATE=... -DROOT=... [-DCOPIES=folder] -P this
#
# Brings the catalogues up to date with the code: the German one, and the English one of singulars
# and plurals. With COPIES it works on copies there instead, and fails if a translation is missing.
cmake_minimum_required(VERSION 3.22)

function(update name)
    set(catalogue ${ROOT}/translations/${name})
    if(COPIES)
        file(COPY_FILE ${catalogue} ${COPIES}/${name})
        set(catalogue ${COPIES}/${name})
    endif()
    execute_process(
        COMMAND ${LUPDATE} -silent -locations none -no-obsolete -disable-heuristic similartext ${ARGN}
                -I ${ROOT} -I ${ROOT}/core -I ${ROOT}/app
                ${ROOT}/core ${ROOT}/widgets ${ROOT}/editor ${ROOT}/preview ${ROOT}/app
                -ts ${catalogue}
        COMMAND_ERROR_IS_FATAL ANY)

    file(READ ${catalogue} text)
    string(REGEX MATCHALL
        "<source>[^<]*</source>[^<]*(<comment>[^<]*</comment>[^<]*)?<translation( type=\"unfinished\"|></)"
        missing "${text}")
    if(COPIES AND missing)
        message(FATAL_ERROR "Build the target 'translations', and fill in ${name}: ${missing}")
    endif()
endfunction()

update(edip_de.ts)
update(edip_en.ts -pluralonly)
