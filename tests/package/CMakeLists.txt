# A project of its own, which knows only the installed package.
cmake_minimum_required(VERSION 3.25)
project(uses_crclab LANGUAGES CXX)

find_package(crclab REQUIRED)
add_executable(uses_crclab main.cpp)
target_link_libraries(uses_crclab PRIVATE crclab::core)
