#include "core/notation/read_model.h"

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>

#include "core/notation/model_names.h"
#include "core/notation/model_settings.h"
#include "core/notation/read_generator.h"
#include "core/standard/catalogue.h"
#include "core/text/scanner.h"
#include "core/text/unicode.h"

namespace crclab {
namespace {

/// The text in lower case, without the spaces around it.
std::string plainName(Scanner& scanner) {
    scanner.blankEmphasis();
    scanner.skipSpace();
    std::u32string name(trimmedEnd(scanner.rest()));
    std::ranges::transform(name, name.begin(), lowerCase);
    return encodeUtf8(name);
}

/// Reads a hex value. 0x is required, except for a single digit, which means the same in decimal.
std::optional<Bits> hexSetting(std::u32string_view value, std::size_t width) {
    const std::u32string_view digits = value.starts_with(U"0x") ? value.substr(2) : value;
    if (digits.empty() || (digits == value && digits.size() > 1) ||
        !std::ranges::all_of(digits, isHexDigit)) {
        return std::nullopt;
    }
    const Bits number = Bits::fromHex(encodeUtf8(digits));
    return number.trimmed().size() <= width ? std::optional(number.lowest(width)) : std::nullopt;
}

Result<Model> modelOf(const Scanner& scanner, const SettingMap& settings) {
    for (const std::u32string_view key : {U"width", U"poly", U"init", U"refin", U"refout", U"xorout"}) {
        if (!settings.contains(key)) {
            return Failure{.fault = Fault::MissingModelKey, .excerpt = encodeUtf8(key)};
        }
    }
    const Setting& widthText = settings.at(U"width");
    const bool numeric = !widthText.value.empty() && widthText.value.size() <= 3 &&
                         std::ranges::all_of(widthText.value, isDigit);
    const std::size_t width = numeric ? std::stoul(encodeUtf8(widthText.value)) : 0;
    if (width < 1 || width > maxDegree) {
        return scanner.fail(Fault::BadModelWidth, widthText.span, maxDegree);
    }
    std::map<std::u32string, Bits> values;
    for (const auto& [key, setting] : settings) {
        if (key.starts_with(U"ref") && !isAnyOf(setting.value, {U"true", U"false", U"1", U"0"})) {
            return scanner.fail(Fault::BadModelFlag, setting.span);
        }
        if (!key.starts_with(U"ref") && key != U"width" && key != U"name") {
            // The poly may be written with its top term.
            const auto value = hexSetting(setting.value, key == U"poly" ? width + 1 : width);
            if (!value) {
                return scanner.fail(Fault::BadModelValue, setting.span, width);
            }
            values[key] = value->lowest(width);
        }
    }
    if (!values[U"poly"].hasPower(0)) {
        return scanner.fail(Fault::EvenPoly, settings.at(U"poly").span);
    }
    const auto isOn = [&settings](const char32_t* key) {
        return isAnyOf(settings.at(key).value, {U"true", U"1"});
    };
    Model model{Generator::fromPoly(values[U"poly"]), values[U"init"], isOn(U"refin"), isOn(U"refout"),
                values[U"xorout"]};
    model.name = catalogueNameOf(model);
    for (const auto& [key, actual] :
         {std::pair(U"check", model.check()), std::pair(U"residue", model.residue())}) {
        if (values.contains(key) && values[key] != actual) {
            return scanner.fail(Fault::ModelContradicts, settings.at(key).span);
        }
    }
    return model;
}

/// Calculators list a model with its polynomial: "CRC-16/MODBUS x16+x15+x2+1".
const CatalogueEntry* modelBeforePolynomial(std::string_view name) {
    const std::size_t space = name.find(' ');
    const CatalogueEntry* entry =
        space == std::string_view::npos ? nullptr : findModel(name.substr(0, space));
    if (entry == nullptr) {
        return nullptr;
    }
    const auto reading = readGenerator(name.substr(space), BitOrder::HighFirst, entry->model.width());
    return reading && reading->generator == entry->model.generator ? entry : nullptr;
}

}  // namespace

bool looksLikeModel(std::string_view typed) {
    auto scanner = Scanner::over(typed);
    const std::string name = scanner ? plainName(*scanner) : std::string();
    if (name.find("width") != std::string::npos) {
        return true;
    }
    // X25 is a power, though X-25 is a model.
    if (name.find_first_of("+^") == std::string::npos && findModel(name) != nullptr &&
        name.find_first_not_of("x0123456789") != std::string::npos) {
        return true;
    }
    if (readGenerator(typed, BitOrder::HighFirst) || !hexReadings(typed).empty()) {
        return false;
    }
    const bool named = name.starts_with("crc") && name.find_first_of("=:+^") == std::string::npos;
    return named || modelBeforePolynomial(name) != nullptr || name.find("ccitt") != std::string::npos ||
           !modelsNamed(name).empty();
}

Result<Model> readModel(std::string_view typed) {
    auto opened = Scanner::over(typed);
    if (!opened) {
        return opened.failure();
    }
    Scanner& scanner = *opened;
    const std::string name = plainName(scanner);
    if (name.find('=') != std::string::npos || name.find("width") != std::string::npos) {
        const auto settings = readSettings(scanner);
        return settings ? modelOf(scanner, *settings) : settings.failure();
    }
    if (const CatalogueEntry* entry = modelBeforePolynomial(name)) {
        return entry->model;
    }
    std::vector<const CatalogueEntry*> entries = modelsNamed(name);
    if (entries.size() == 1) {
        return entries.front()->model;
    }
    if (entries.empty() && name.find("ccitt") != std::string::npos) {
        entries = ccittModels();
    }
    Failure failure = scanner.failOnRest(entries.empty() ? Fault::UnknownModel : Fault::AmbiguousModel);
    for (const CatalogueEntry* entry : entries) {
        failure.candidates.push_back(entry->model.name);
    }
    failure.line = failure.column = 0;
    return failure;
}

std::string writeModel(const Model& model) {
    const std::string name = catalogueNameOf(model);
    return name.empty() ? writeModelLine(model) : name;
}

std::string writeModelLine(const Model& model) {
    std::ostringstream line;
    line << std::boolalpha << "width=" << model.width() << " poly=0x" << model.poly().hex() << " init=0x"
         << model.init.hex() << " refin=" << model.reflectIn << " refout=" << model.reflectOut << " xorout=0x"
         << model.xorOut.hex();
    return line.str();
}

}  // namespace crclab
