# A library of its own, so that the installed core needs no zlib.
find_package(ZLIB REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(crclab_inspect STATIC ${sources})
target_link_libraries(crclab_inspect PUBLIC crclab_core PRIVATE ZLIB::ZLIB)
target_compile_definitions(crclab_inspect PRIVATE ZLIB_CONST)
crclab_warnings(crclab_inspect)
