# Installs the core from BUILD into a new folder, builds the example against it there, and runs it.
set(place ${BUILD}/package-trial)
file(REMOVE_RECURSE ${place})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --component core --prefix ${place}/prefix
                COMMAND_ERROR_IS_FATAL ANY)

file(GLOB_RECURSE headers RELATIVE ${place}/prefix/include ${place}/prefix/include/*)
if(NOT headers STREQUAL "crclab/crc.h;crclab/error.h;crclab/textbook.h")
    message(FATAL_ERROR "An installed header is a promise, and these are not the promised ones: ${headers}")
endif()

execute_process(COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${place}/build -G ${GENERATOR}
                        -DCMAKE_PREFIX_PATH=${place}/prefix -DCMAKE_CXX_COMPILER=${COMPILER}
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${place}/build COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${place}/build/uses_crclab OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
if(NOT printed STREQUAL "100100001\nCBF43926\n")
    message(FATAL_ERROR "The example printed: ${printed}")
endif()
