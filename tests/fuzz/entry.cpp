#include <cstddef>
#include <cstdint>

#include CRCLAB_FUZZ_HEADER

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {  // NOLINT(*-naming)
    crclab::fuzz::CRCLAB_FUZZ_READER({reinterpret_cast<const char*>(data), size});
    return 0;
}
