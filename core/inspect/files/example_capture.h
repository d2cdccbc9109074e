#pragma once

#include <string>

namespace crclab {

/// A small pcap file of Ethernet frames with their FCS. One has a flipped bit, one a burst of errors, and one
/// is cut short.
std::string exampleCapture();

}  // namespace crclab
