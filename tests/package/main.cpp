#include <crclab/crc.h>
#include <crclab/textbook.h>

#include <iostream>

int main() {
    std::cout << crclab::textbook::encode("100100", "x^3 + x^2 + 1").codeword << '\n';  // 100100001
    crclab::Crc ethernet("CRC-32");
    std::cout << ethernet.update("123456789").hex() << '\n';  // CBF43926
}
