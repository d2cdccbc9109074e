#pragma once

#include <string>
#include <vector>

/// Writing small ZIP archives, whole in memory, with none of the format's extensions.
namespace crclab {

struct ArchivedFile {
    std::string name;
    std::string contents;
    bool compressed = true;
};

/// The same files always give the same bytes.
std::string packZip(const std::vector<ArchivedFile>& files);

}  // namespace crclab
