#include "core/notation/find_problem.h"

#include <gtest/gtest.h>

namespace crclab {

inline void PrintTo(const Problem& problem, std::ostream* out) {
    *out << problem.data << " / " << problem.generator << (problem.isReceived ? ", received" : "");
}

namespace {

TEST(FindProblems, TellsTheDataFromTheGeneratorInFourLanguages) {
    const std::vector<std::pair<const char*, Problem>> cases{
        {"Find the CRC of 1101011011 if the generator is x^4 + x + 1.", {"1101011011", "x^4 + x + 1"}},
        {"With the 5-bit generator G = 10011, what is sent for D = 101?", {"101", "10011"}},
        {"In a frame of 100 bits, use 1011 as the generator for the data 110.", {"110", "1011"}},
        {"For P = 110011 and 1110 0011, find the check bits.", {"1110 0011", "110011"}},
        {"Divide x^7+x^5+1 by (x+1)(x^2+x+1).", {"x^7+x^5+1", "(x+1)(x^2+x+1)"}},
        {"1101011011 / 10011", {"1101011011", "10011"}},
        {"The word 11010110111011 is received. Is it good for G(x)=x4+x+1?",
         {"11010110111011", "x4+x+1", true}},
        {"1101011011, 10011", {"1101011011", "10011"}},
        {"Oblicz CRC wiadomości 110100 dla dzielnika 1011.", {"110100", "1011"}},
        {"Odebrano słowo 1101000. Wielomian generujący to x³+x+1.", {"1101000", "x³+x+1", true}},
        {"Codifica el mensaje 110101 con el generador x 3 + 1.", {"110101", "x 3 + 1"}},
        {"Con G(x) = 1011 se recibe la trama 1010011, ¿hay errores?", {"1010011", "1011", true}},
        {"生成多项式为1101，信息位为101001，求余数。", {"101001", "1101"}},
        {"收到的数据为10110011010，G(X)=X4+X3+1，是否有错？", {"10110011010", "X4+X3+1", true}}};
    for (const auto& [sentence, problem] : cases) {
        EXPECT_EQ(findProblems(sentence), std::vector{problem}) << sentence;
    }
}

TEST(FindProblems, OffersEachPartOfALongerExercise) {
    EXPECT_EQ(findProblems("The generator is 1001. Encode the message 110101. Later 110101111 is received."),
              (std::vector<Problem>{{"110101", "1001"}, {"110101111", "1001", true}}));
}

TEST(FindProblems, FindsNothingWithoutBothValues) {
    for (const char* text : {"Send 1101011011 now.", "0A 101 FF 110", "Send 1101 with x^3 + y + x + 1.", "",
                             "G = 0101, M = 000"}) {
        EXPECT_EQ(findProblems(text), std::vector<Problem>()) << text;
    }
}

}  // namespace
}  // namespace crclab
