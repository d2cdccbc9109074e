file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/core/inspect/files/")
add_library(crclab_core STATIC ${sources})
# Only the headers in include/ are installed, and they are a promise. All others may change.
target_sources(crclab_core PUBLIC FILE_SET HEADERS BASE_DIRS include
    FILES include/crclab/crc.h include/crclab/error.h include/crclab/textbook.h)
target_include_directories(crclab_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
set_target_properties(crclab_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_options(crclab_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_compile_features(crclab_core PUBLIC cxx_std_20)
crclab_warnings(crclab_core)
if(EMSCRIPTEN)
    target_compile_options(crclab_core PRIVATE -Os) # the rest is made as small as can be, which slows its searches
endif()
if(CRCLAB_SANITIZE OR CRCLAB_SANITIZE_THREADS)
    target_compile_options(crclab_core PRIVATE -O1) # its searches are too slow without
endif()

include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/crclab)
write_basic_package_version_file(crclab-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS crclab_core EXPORT crclab ARCHIVE COMPONENT core FILE_SET HEADERS COMPONENT core)
install(EXPORT crclab NAMESPACE crclab:: FILE crclab-config.cmake DESTINATION ${package} COMPONENT core)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/crclab-config-version.cmake DESTINATION ${package} COMPONENT core)

if(CRCLAB_GUI)
    add_subdirectory(inspect/files)
endif()
