#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace crclab {

/// Values are in hex, and aliases are separated by commas.
struct CatalogueRow {
    std::string_view name;
    std::size_t width;
    std::string_view poly;
    std::string_view init;
    bool reflectIn;
    bool reflectOut;
    std::string_view xorOut;
    std::string_view aliases{};
    std::string_view uses{};
};

std::span<const CatalogueRow> catalogueRows();

}  // namespace crclab
