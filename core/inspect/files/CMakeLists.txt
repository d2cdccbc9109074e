# A library of its own, so that the installed core needs no zlib.
if(EMSCRIPTEN)
    # The copy of zlib that Qt carries anyway. Its header needs one of Qt's.
    find_package(Qt6 REQUIRED COMPONENTS BundledZLIB ZlibPrivate)
    set(zlib Qt6::BundledZLIB Qt6::ZlibPrivate Qt6::Core)
else()
    find_package(ZLIB REQUIRED)
    set(zlib ZLIB::ZLIB)
endif()
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(crclab_inspect STATIC ${sources})
target_link_libraries(crclab_inspect PUBLIC crclab_core PRIVATE ${zlib})
target_compile_definitions(crclab_inspect PRIVATE ZLIB_CONST)
crclab_warnings(crclab_inspect)
