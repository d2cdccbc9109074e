#pragma once

#include <QStringList>

#include <algorithm>
#include <optional>
#include <string>

#include "core/notation/read_model.h"
#include "tests/support/crc_by_hand.h"
#include "tests/support/scenes.h"

namespace crclab {

/// A random scene, and its right words worked out on strings. Words have the highest power first.
class RandomScene {
public:
    enum class Method { Plain, Preset, Product, Standard };

    RandomScene(reference::Random& random, Method chosen) : method(chosen) {
        const auto coin = [&random] { return random.between(0, 1) == 1; };
        const bool bytes = method == Method::Standard && coin();
        degree = bytes ? 8 : random.between(3, 8);
        model = reference::anyModel(random, degree);
        divisor = model->generator.bits().digits();
        if (method != Method::Standard) {
            model.reset();
        }
        preset = method == Method::Preset ? random.digits(degree - 1) + '1' : "";
        order = coin() ? BitOrder::LowFirst : BitOrder::HighFirst;
        form = coin() ? SerialForm::Premultiplied : SerialForm::Divider;
        parity = coin();
        if (bytes) {
            const std::string byte(1, static_cast<char>(random.between(1, 255)));
            hex = QByteArray::fromStdString(byte).toHex();
            message = reference::enteringBits(byte, model->reflectIn);
        } else {
            message = random.generator(random.between(6, 9));
        }
        codeword = encode(message);
        original = codeword;
        isTyped = coin();
        if (isTyped && coin()) {
            reference::addAt(original, random.between(0, original.size() - 1), "1");
        }
        zeros = random.between(0, 5) == 0 ? 2 : 0;
        original.insert(0, zeros, '0');
        error.assign(original.size(), '0');
        // Four flips stand for the generator itself, an error that passes.
        const std::size_t flips = random.between(0, 4);
        for (std::size_t flip = 0; flip < flips % 4; ++flip) {
            error[random.between(0, error.size() - 1)] = '1';
        }
        if (flips == 4) {
            reference::addAt(error, random.between(0, error.size() - divisor.size()), divisor);
        }
        received = original;
        reference::addAt(received, 0, error);
    }

    std::string encode(const std::string& data) const {
        if (method == Method::Product) {
            return reference::product(data, divisor);
        }
        std::string dividend = data + std::string(degree, '0');
        if (model || form == SerialForm::Premultiplied) {
            reference::addAt(dividend, 0, model ? model->init.digits() : preset);
        } else {
            dividend.insert(0, preset);
        }
        std::string check = reference::remainder(dividend, divisor);
        if (model) {
            reference::addAt(check, 0,
                             (model->reflectOut ? model->xorOut.reversed() : model->xorOut).digits());
        }
        return data + check;
    }

    bool isCodeword(const std::string& word) const {
        return method == Method::Product ? reference::divides(divisor, word)
                                         : encode(word.substr(0, word.size() - degree)) == word;
    }

    /// The only codeword that is one flip away from the received word, by trying every flip.
    std::optional<std::string> corrected() const {
        std::vector<std::string> found;
        for (std::size_t index = 0; index < received.size(); ++index) {
            std::string word = received;
            reference::addAt(word, index, "1");
            if (isCodeword(word)) {
                found.push_back(word);
            }
        }
        return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
    }

    /// The parity bit that the encoder appends, if it is switched on.
    std::string parityBit() const {
        return parity ? std::to_string(std::ranges::count(codeword, '1') % 2) : "";
    }
    bool decoderHasParity() const { return parity && !isTyped && zeros == 0; }

    QString written(std::string word) const {
        if (order == BitOrder::LowFirst) {
            std::ranges::reverse(word);
        }
        return QString::fromStdString(word);
    }

    QString generatorText() const {
        return model ? QString::fromStdString(writeModel(*model)) : written(divisor);
    }

    Scene scene() const {
        Scene made{.message = hex.isEmpty() ? TypedBits{written(message)} : TypedBits{hex, InputFormat::Hex},
                   .generator = generatorText(),
                   .flips = reference::bits(error).trimmed(),
                   .insertedZeros = zeros,
                   .order = order,
                   .coding = {method == Method::Product, reference::bits(preset).trimmed()}};
        if (isTyped) {
            made.word = TypedBits{written(original.substr(zeros))};
        }
        return with(made, CorrectSetup{parity});
    }

    /// The command-line options for the scene's code.
    QStringList codeOptions() const {
        QStringList options{model ? "--model" : "--generator", generatorText(), "--form",
                            form == SerialForm::Divider ? "divider" : "premultiplied"};
        if (order == BitOrder::LowFirst) {
            options << "--low-first";
        }
        if (method == Method::Product) {
            options << "--product";
        } else if (method == Method::Preset) {
            options << "--preset" << written(preset);
        }
        return options;
    }

    QStringList messageOptions() const {
        return (hex.isEmpty() ? QStringList{"--bits", written(message)} : QStringList{"--hex", hex}) +
               codeOptions();
    }

    QString description() const {
        return messageOptions().join(' ') +
               QString::fromStdString(", arrived as " + original + " ^ " + error) +
               (isTyped ? ", typed" : "") + (parity ? ", parity" : "");
    }

    Method method;
    std::size_t degree;
    std::optional<Model> model;
    std::string divisor;
    std::string preset;
    BitOrder order;
    SerialForm form;
    bool parity;
    bool isTyped;
    std::size_t zeros;
    QString hex;  ///< the message, if it is typed as bytes
    std::string message;
    std::string codeword;
    std::string original;  ///< what reaches the channel: the codeword or the typed word, after any zeros
    std::string error;
    std::string received;
};

}  // namespace crclab
