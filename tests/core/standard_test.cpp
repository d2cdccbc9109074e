#include <gtest/gtest.h>
#ifdef CRCLAB_HAS_ZLIB
#include <zlib.h>
#endif

#include <algorithm>
#include <span>

#include "core/notation/model_names.h"
#include "core/notation/read_model.h"
#include "core/standard/catalogue.h"
#include "core/standard/engine.h"
#include "core/standard/frame.h"
#include "core/trace/trace.h"
#include "tests/support/reference.h"

namespace crclab {
namespace {

const Model& ethernet() {
    return findModel("CRC-32/ISO-HDLC")->model;
}

Bits tracedCrc(const Model& model, std::string_view bytes) {
    return model.crcOf(model.inTransmissionOrder(Bits::fromBytes(bytes)));
}

Model randomModel(reference::Random& random, std::size_t width) {
    return {reference::generator(random.generator(width - 1) + "1"), reference::bits(random.digits(width)),
            random.between(0, 1) == 1, random.between(0, 1) == 1, reference::bits(random.digits(width))};
}

TEST(Model, WalksFromPlainDivisionToEthernet) {
    EXPECT_EQ(tracedCrc(ethernet().with({false, false, false, false}), "123456789").hex(), "89A1897F");
    EXPECT_EQ(tracedCrc(ethernet().with({false, true, false, false}), "123456789").hex(),
              "0376E6E7");                                                                    // MPEG-2
    EXPECT_EQ(tracedCrc(ethernet().with({.xorOut = false}), "123456789").hex(), "340BC6D9");  // JAMCRC
    EXPECT_EQ(ethernet().check().hex(), "CBF43926");
    EXPECT_EQ(ethernet().residue().hex(), "DEBB20E3");
}

TEST(Model, BothCircuitsEndOnTheRemainderAndGoodWordsOnTheResidue) {
    reference::Random random(18);
    for (std::size_t width = 1; width <= maxDegree; ++width) {
        const Model model = randomModel(random, width);
        const std::string message = random.digits(random.between(1, width % 16 == 0 ? 600 : 50));
        std::string dividend = message + std::string(width, '0');
        reference::addAt(dividend, 0, model.init.digits());
        for (const SerialForm form : {SerialForm::Divider, SerialForm::Premultiplied}) {
            const Trace sender(Side::Sender, reference::bits(message), model.generator, form, model);
            ASSERT_EQ(sender.run().registerAfter(sender.clockCount()).digits(),
                      reference::remainder(dividend, model.generator.bits().digits()));
            const Trace receiver(Side::Receiver, sender.codeword(), model.generator, form, model);
            ASSERT_EQ(receiver.run().registerAfter(receiver.clockCount()), model.goodRemainder());
            ASSERT_FALSE(
                Trace(Side::Receiver, sender.codeword() ^ reference::bits("1"), model.generator, form, model)
                    .accepts());
        }
    }
}

TEST(Engine, EveryKernelEqualsTheTracedDivisionAtEveryLengthAndAlignment) {
    reference::Random random(19);
    const std::string bytes = random.bytes(440);
    for (const std::size_t width : {1, 5, 8, 16, 31, 32, 63, 64}) {
        for (const bool reflected : {false, true}) {
            Model model = randomModel(random, width);
            model.reflectIn = reflected;
            std::vector<Engine> engines;
            for (const Kernel kernel : kernelsFor(model)) {
                engines.emplace_back(model, kernel);
            }
            for (std::size_t length = 0; length <= 402; ++length) {
                const Bits expected = tracedCrc(model, bytes.substr(0, length));
                for (std::size_t offset = 0; offset < 16; ++offset) {
                    // The buffer ends where the data does, so that the sanitizers see any read beyond it.
                    std::vector<char> moved(offset + length);
                    std::copy_n(bytes.begin(), length, moved.begin() + static_cast<std::ptrdiff_t>(offset));
                    for (Engine& engine : std::span(engines).subspan(offset == 0 ? 0 : 1)) {
                        engine.reset();
                        engine.update({moved.data() + offset, length});
                        ASSERT_EQ(engine.crc(), expected) << width << " " << length << " " << offset;
                    }
                }
            }
        }
    }
}

TEST(Engine, EveryWidthStreamsInAnyPieces) {
    reference::Random random(20);
    for (std::size_t width = 1; width <= maxDegree; ++width) {
        const Model model = randomModel(random, width);
        const std::string bytes = random.bytes(1500);
        for (const Kernel kernel : kernelsFor(model)) {
            Engine engine(model, kernel);
            for (std::size_t at = 0, count = 0; at < bytes.size(); at += count) {
                count = random.between(0, 500);
                engine.update(std::string_view(bytes).substr(at, count));
            }
            ASSERT_EQ(engine.crc(), tracedCrc(model, bytes)) << width;
        }
    }
}

TEST(Engine, EveryKernelEqualsTheTracedDivisionOnLongMessages) {
    reference::Random random(23);
    for (const std::size_t width : {1, 7, 16, 32, 33, 64}) {
        for (const std::size_t length : {1023, 1024, 1025, 1279, 1280, 1424, 4099}) {
            for (const bool reflected : {false, true}) {
                Model model = randomModel(random, width);
                model.reflectIn = reflected;
                const std::string bytes = random.bytes(3 + length);
                const Bits expected = tracedCrc(model, bytes);
                for (const Kernel kernel : kernelsFor(model)) {
                    Engine engine(model, kernel);
                    engine.update(std::string_view(bytes).substr(0, 3));
                    engine.update(std::string_view(bytes).substr(3));
                    ASSERT_EQ(engine.crc(), expected) << width << " " << length;
                }
            }
        }
    }
}

TEST(Engine, AgreesWithZlib) {
#ifdef CRCLAB_HAS_ZLIB
    reference::Random random(21);
    for (int round = 0; round < 40; ++round) {
        const std::string bytes = random.bytes(random.between(0, 20'000));
        for (const Kernel kernel : kernelsFor(ethernet())) {
            Engine engine(ethernet(), kernel);
            engine.update(bytes);
            ASSERT_EQ(engine.crc().number(),
                      crc32_z(0, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size()));
        }
    }
#else
    GTEST_SKIP() << "zlib was not found";
#endif
}

TEST(ReadModel, TakesNamesAliasesAndLines) {
    const char* line =
        "width=32 poly=0x04c11db7 init=0xffffffff refin=true refout=true "
        "xorout=0xffffffff check=0xcbf43926 name=\"Any name\"";
    for (const char* typed : {"CRC-32/ISO-HDLC", " crc-32 ", "pkzip", "CRC32", "crc_32_iso_hdlc", line}) {
        EXPECT_TRUE(looksLikeModel(typed)) << typed;
        EXPECT_EQ(*readModel(typed), ethernet()) << typed;
    }
    for (const char* typed : {"x25", "x^25+1", "1011", "0x1021", "poly = 0x8005", "CRC = 1011"}) {
        EXPECT_FALSE(looksLikeModel(typed)) << typed;
    }
    reference::Random random(22);
    for (std::size_t width = 9; width <= maxDegree; ++width) {
        const Model model = randomModel(random, width);
        ASSERT_EQ(*readModel(writeModel(model)), model);
    }
}

TEST(ReadModel, TakesTheNamesOfCalculatorsAndWordsThatFindOneModel) {
    // Each name is paired with the CRC of 123456789 that its calculator gives.
    const std::vector<std::pair<const char*, const char*>> cases{{"CRC-CCITT (0xFFFF)", "29B1"},
                                                                 {"CRC-CCITT (0x1D0F)", "E5CC"},
                                                                 {"CRC-CCITT (XModem)", "31C3"},
                                                                 {"CRC-16 (Modbus)", "4B37"},
                                                                 {"CRC16_CCIT_ZERO", "31C3"},
                                                                 {"CRC-16/IBM", "BB3D"},
                                                                 {"CRC8_8H2F", "DF"},
                                                                 {"CRC8_SAE_J1850_ZERO", "37"},
                                                                 {"crc-32-mpeg", "0376E6E7"},
                                                                 {"dallas-1-wire", "A1"},
                                                                 {"Sensirion", "F7"},
                                                                 {"STM32", "0376E6E7"},
                                                                 {"wifi", "CBF43926"},
                                                                 {"crc32b", "CBF43926"},
                                                                 {"binascii.crc32", "CBF43926"},
                                                                 {"CRC-8-CCITT", "F4"},
                                                                 {"ymodem", "31C3"},
                                                                 {"CRC-16/MODBUS x16+x15+x2+1", "4B37"},
                                                                 {"zip", "CBF43926"},
                                                                 {"Castagn", "E3069283"}};
    for (const auto& [typed, check] : cases) {
        ASSERT_TRUE(looksLikeModel(typed) && readModel(typed)) << typed;
        EXPECT_EQ(readModel(typed)->check().hex(), check) << typed;
    }
    EXPECT_EQ(readModel("USB").failure().candidates, (std::vector<std::string>{"CRC-5/USB", "CRC-16/USB"}));
    EXPECT_EQ(readModel("CRC-8/ATM").failure().candidates,
              (std::vector<std::string>{"CRC-8/SMBUS", "CRC-8/I-432-1"}));
    EXPECT_EQ(readModel("CRC-16").failure().fault, Fault::AmbiguousModel);
    EXPECT_EQ(readModel("CRC-16 (Sick)").failure().fault, Fault::UnknownModel);
    for (const char* typed : {"CRC generator 1011", "CRC-8 x^8+x^2+x+1", "RRX", "D^4+D+1"}) {
        EXPECT_FALSE(looksLikeModel(typed)) << typed;
    }
}

TEST(Frame, AnSdCommandMayEndInItsEndBit) {
    const Model& sd = findModel("CRC-7/MMC")->model;
    const auto passes = [&sd](const char* hex) {
        const auto frame = wordOfFrame(sd, Bits::fromHex(hex), false);
        return frame && frame->word.lowest(7) == sd.crcOf(frame->word.slice(0, 40));
    };
    // CMD0, CMD8, CMD55 and CMD17 as cards get them, and CMD0 with its CRC in the low bits.
    for (const char* hex : {"400000000095", "48000001AA87", "770000000065", "510000000055", "40000000004A"}) {
        EXPECT_TRUE(passes(hex)) << hex;
    }
    for (const char* hex : {"400000000195", "770000000165", "400000000094"}) {
        EXPECT_FALSE(passes(hex)) << hex;
    }
}

TEST(Frame, OnlyAnSdCommandIsSaidToLackItsEndBit) {
    const auto faultOf = [](const char* name, const char* hex) {
        return wordOfFrame(findModel(name)->model, Bits::fromHex(hex), false).failure().fault;
    };
    EXPECT_EQ(faultOf("CRC-7/MMC", "4094"), Fault::NoEndBit);
    EXPECT_EQ(faultOf("CRC-7/ROHC", "4095"), Fault::CrcFieldTooWide);
    EXPECT_EQ(faultOf("CRC-15/CAN", "409594"), Fault::CrcFieldTooWide);
}

TEST(ReadModel, NeverGuesses) {
    const std::string rest = " refin=true refout=true xorout=0";
    const std::vector<std::pair<std::string, Fault>> cases{
        {"CCITT", Fault::AmbiguousModel},
        {"crc16-ccitt", Fault::AmbiguousModel},
        {"CRC-33", Fault::UnknownModel},
        {"width=8 poly=0x31" + rest, Fault::MissingModelKey},
        {"width=8 poly=0x31 init=10" + rest, Fault::BadModelValue},
        {"width=8 poly=0x231 init=0" + rest, Fault::BadModelValue},
        {"width=8 poly=0x8C init=0" + rest, Fault::EvenPoly},
        {"width=129 poly=0x1 init=0" + rest, Fault::BadModelWidth},
        {"width=8 width=8", Fault::BadModelKey},
        {"width=8 poly=0x31 init=0 refin=yes refout=true xorout=0", Fault::BadModelFlag},
        {"width=8 poly=0x31 init=0 check=0xA2" + rest, Fault::ModelContradicts}};
    for (const auto& [typed, fault] : cases) {
        EXPECT_EQ(readModel(typed).failure().fault, fault) << typed;
    }
}

TEST(Catalogue, IsSearchedByNameAliasPolynomialAndUse) {
    for (const char* query : {"iso hdlc", "PKZIP", "0xEDB88320", "04c11db7", "ethernet",
                              "x^32+x^26+x^23+x^22+x^16+x^12+x^11+x^10+x^8+x^7+x^5+x^4+x^2+x+1"}) {
        EXPECT_TRUE(matchesSearch(catalogue().front(), query)) << query;
        EXPECT_FALSE(matchesSearch(*findModel("MODBUS"), query)) << query;
    }
}

}  // namespace
}  // namespace crclab
