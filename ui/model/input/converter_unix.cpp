#include <iconv.h>

#include <array>
#include <cstdint>
#include <cstring>

#include "ui/model/input/converter.h"
#include "ui/model/input/gb_encoder.h"

namespace crclab {
namespace {

constexpr const char* nativeUtf16 = Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? "UTF-16LE" : "UTF-16BE";

/// An iconv handle, which converts in one direction.
class Iconv {
public:
    Iconv(const char* to, const char* from) : handle_(iconv_open(to, from)) {}
    Iconv(const Iconv&) = delete;
    Iconv& operator=(const Iconv&) = delete;
    ~Iconv() {
        if (isOpen()) {
            iconv_close(handle_);
        }
    }

    bool isOpen() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    QByteArray convert(QByteArray input) {
        constexpr std::size_t bufferSize = 16;
        std::array<char, bufferSize> output{};
        char* from = input.data();
        char* to = output.data();
        auto unread = static_cast<std::size_t>(input.size());
        std::size_t room = output.size();
        const bool failed = iconv(handle_, &from, &unread, &to, &room) == static_cast<std::size_t>(-1);
        return failed ? QByteArray() : QByteArray(output.data(), to - output.data());
    }

private:
    iconv_t handle_;
};

struct IconvConverter : SystemConverter {
    explicit IconvConverter(const char* name) : encoder(name, nativeUtf16), decoder(nativeUtf16, name) {}

    QByteArray encode(const QString& character) override {
        return encoder.convert({reinterpret_cast<const char*>(character.constData()), 2 * character.size()});
    }

    QString decode(const QByteArray& bytes) override {
        const QByteArray units = decoder.convert(bytes);
        QString text(units.size() / 2, Qt::Uninitialized);
        std::memcpy(static_cast<void*>(text.data()), units.constData(),
                    static_cast<std::size_t>(units.size()));
        return text;
    }

    Iconv encoder;
    Iconv decoder;
};

}  // namespace

std::unique_ptr<SystemConverter> SystemConverter::open(Name name) {
    auto converter = std::make_unique<IconvConverter>(name.iconv);
    if (!converter->decoder.isOpen()) {
        return nullptr;
    }
    return converter->encoder.isOpen() ? std::move(converter) : withGbEncoder(std::move(converter));
}

}  // namespace crclab
