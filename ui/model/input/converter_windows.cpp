#include <qt_windows.h>

#include <array>

#include "ui/model/input/converter.h"

namespace crclab {
namespace {

constexpr int maxCharacterUnits = 8;

class CodePageConverter : public SystemConverter {
public:
    explicit CodePageConverter(unsigned codePage) : codePage_(codePage) {}

    QByteArray encode(const QString& character) override {
        const std::wstring units = character.toStdWString();
        std::array<char, maxCharacterUnits> bytes{};
        return {bytes.data(), WideCharToMultiByte(codePage_, 0, units.data(), static_cast<int>(units.size()),
                                                  bytes.data(), maxCharacterUnits, nullptr, nullptr)};
    }

    QString decode(const QByteArray& bytes) override {
        std::array<wchar_t, maxCharacterUnits> units{};
        const int count =
            MultiByteToWideChar(codePage_, MB_ERR_INVALID_CHARS, bytes.constData(),
                                static_cast<int>(bytes.size()), units.data(), maxCharacterUnits);
        return QStringView(units.data(), count).toString();  // fromWCharArray would drop a U+FEFF
    }

private:
    unsigned codePage_;
};

}  // namespace

std::unique_ptr<SystemConverter> SystemConverter::open(Name name) {
    return IsValidCodePage(name.codePage) != 0 ? std::make_unique<CodePageConverter>(name.codePage) : nullptr;
}

}  // namespace crclab
