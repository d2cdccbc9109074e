#include "ui/model/input/gb_encoder.h"

#include <QHash>
#include <QList>

#include <array>
#include <utility>

namespace crclab {
namespace {

constexpr int firstLead = 0x81;

// GB18030 numbers the characters that have no two-byte code in Unicode's order, and writes that number in
// four bytes.
constexpr int basicCount = 39'420;
constexpr int firstSupplementaryNumber = 189'000;
constexpr int firstSupplementary = 0x10000;

QByteArray fourBytesOf(int number) {
    const std::array bytes{
        static_cast<char>(firstLead + number / 12'600), static_cast<char>('0' + number / 1260 % 10),
        static_cast<char>(firstLead + number / 10 % 126), static_cast<char>('0' + number % 10)};
    return {bytes.data(), bytes.size()};
}

int numberOfFourBytes(const QByteArray& bytes) {
    const auto at = [&bytes](int index) {
        return static_cast<unsigned char>(bytes[index]) - (index % 2 == 0 ? firstLead : '0');
    };
    return at(0) * 12'600 + at(1) * 1260 + at(2) * 10 + at(3);
}

class InvertedDecoder : public SystemConverter {
public:
    explicit InvertedDecoder(std::unique_ptr<SystemConverter> decoder)
        : decoder_(std::move(decoder)), hasFourBytes_(!decoder_->decode(fourBytesOf(0)).isEmpty()) {}

    QByteArray encode(const QString& character) override {
        const auto point = static_cast<int>(character.toUcs4().value(0));
        if (point < 0x80) {
            return character.toLatin1();
        }
        if (twoBytes_.isEmpty()) {
            listTwoByteCodes();
        }
        if (!hasFourBytes_ || twoBytes_.contains(character)) {
            return twoBytes_.value(character);
        }
        return fourBytesOf(point >= firstSupplementary ? firstSupplementaryNumber + point - firstSupplementary
                                                       : numberOfBasic(point));
    }

    /// musl misreads the characters beyond U+FFFF.
    QString decode(const QByteArray& bytes) override {
        const int beyond =
            hasFourBytes_ && bytes.size() == 4 ? numberOfFourBytes(bytes) - firstSupplementaryNumber : -1;
        return beyond < 0 ? decoder_->decode(bytes)
                          : QStringView(QChar::fromUcs4(static_cast<char32_t>(firstSupplementary + beyond)))
                                .toString();
    }

private:
    void listTwoByteCodes() {
        constexpr int firstTrail = 0x40;
        constexpr int last = 0xFE;
        for (int lead = firstLead; lead <= last; ++lead) {
            for (int trail = firstTrail; trail <= last; ++trail) {
                const QByteArray bytes =
                    QByteArray().append(static_cast<char>(lead)).append(static_cast<char>(trail));
                twoBytes_.insert(decode(bytes), bytes);
            }
        }
    }

    int numberOfBasic(int point) {
        int low = 0;
        for (int high = basicCount - 1; low < high;) {
            const int middle = (low + high) / 2;
            if (static_cast<int>(decode(fourBytesOf(middle)).toUcs4().value(0)) < point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    std::unique_ptr<SystemConverter> decoder_;
    bool hasFourBytes_;
    QHash<QString, QByteArray> twoBytes_;
};

}  // namespace

std::unique_ptr<SystemConverter> withGbEncoder(std::unique_ptr<SystemConverter> decoder) {
    return std::make_unique<InvertedDecoder>(std::move(decoder));
}

}  // namespace crclab
