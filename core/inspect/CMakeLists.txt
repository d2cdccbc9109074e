# A library of its own, so that the installed core needs no zlib.
find_package(ZLIB REQUIRED)
add_library(crclab_inspect STATIC
    capture.cpp
    checker.cpp
    example_capture.cpp
    fields.cpp
    frames.cpp
    gzip.cpp
    inflate.cpp
    inspect.cpp
    pcap.cpp
    pcapng.cpp
    png.cpp
    source.cpp
    zip.cpp
)
target_link_libraries(crclab_inspect PUBLIC crclab_core PRIVATE ZLIB::ZLIB)
crclab_warnings(crclab_inspect)
