#include "ui/pages/format_menu.h"

#include <QFileDialog>

#include "ui/lesson/input_file.h"
#include "ui/lesson/keywords.h"
#include "ui/text/names.h"
#include "ui/text/tr.h"
#include "ui/widgets/helpers.h"

namespace crclab {
namespace {

QString formatName(const TypedBits& typed) {
    if (typed.format == InputFormat::Text) {
        return Tr::tr("Text in %1").arg(encodingWords.of(typed.encoding));
    }
    return typed.format == InputFormat::Hex ? Tr::tr("Hex") : Tr::tr("Bits");
}

/// Nothing if the user cancels, or after telling why the file cannot be read.
std::optional<TypedBits> askForFile(QWidget* parent, TypedBits typed, bool asBytes) {
    const QString path = QFileDialog::getOpenFileName(parent);
    if (path.isEmpty()) {
        return std::nullopt;
    }
    if (asBytes) {
        const auto bytes = readBinaryFile(path, maxMessageBits / 8);
        if (bytes) {
            return TypedBits{QString::fromLatin1(bytes->toHex(' ').toUpper()), InputFormat::Hex};
        }
        showError(parent, bytes.failure().message);
        return std::nullopt;
    }
    const auto text = readTextFile(path, maxTypedBytes);
    if (!text) {
        showError(parent, text.failure().message);
        return std::nullopt;
    }
    typed.text = *text;
    return typed;
}

/// The typed text with a 0 before, and with a 0 after, a group of an odd number of digits.
QList<std::pair<QString, TypedBits>> evenReadings(const TypedBits& typed) {
    const auto reading = readTyped(typed);
    if (reading || reading.failure().fault != Fault::OddHexDigits) {
        return {};
    }
    const Span digits = reading.failure().span;
    const auto with = [&typed](std::size_t at) {
        return TypedBits{QString::fromStdU32String(typed.text.toStdU32String().insert(at, 1, U'0')),
                         InputFormat::Hex};
    };
    return {{Tr::tr("Put a 0 before the odd digits"), with(digits.begin)},
            {Tr::tr("Put a 0 after the odd digits"), with(digits.begin + digits.length)}};
}

}  // namespace

void fillFormatMenu(InputField* field, const std::function<TypedBits()>& typed,
                    const std::function<void(const TypedBits&)>& setTyped) {
    QMenu* menu = field->button()->menu();
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] {
        menu->clear();
        const TypedBits now = typed();
        for (const auto& [name, changed] : evenReadings(now)) {
            menu->addAction(name, menu, [setTyped, chosen = changed] { setTyped(chosen); });
        }
        menu->addSeparator();
        QList<TypedBits> choices{{now.text, InputFormat::Bits}, {now.text, InputFormat::Hex}};
        for (const auto& entry : encodingWords.entries) {
            choices.append({now.text, InputFormat::Text, entry.second});
        }
        for (const TypedBits& choice : choices) {
            QAction* action =
                menu->addAction(formatName(choice), menu, [setTyped, choice] { setTyped(choice); });
            action->setCheckable(true);
            action->setChecked(choice == now);
        }
        menu->addSeparator();
        for (const bool asBytes : {false, true}) {
            menu->addAction(asBytes ? Tr::tr("Use the bytes of a file…") : Tr::tr("Read from a text file…"),
                            menu, [=] {
                                if (const auto loaded = askForFile(field, now, asBytes)) {
                                    setTyped(*loaded);
                                }
                            });
        }
    });
}

void showTyped(InputField* field, const TypedBits& typed, const BitsReading& reading,
               const std::optional<Failure>& failure) {
    field->button()->setText(failure && failure->fault == Fault::OddHexDigits ? Tr::tr("Choose a reading")
                                                                              : formatName(typed));
    field->edit()->setValue(typed.text);
    if (failure) {
        field->showFailure(*failure);
        return;
    }
    // Bits and polynomials are each shown as the other; anything else as the bytes that it makes.
    const Spelling other = reading.spelling == Spelling::Digits ? Spelling::Polynomial : Spelling::Digits;
    field->showReading({reading.bits, typed.format == InputFormat::Bits ? other : Spelling::Hex,
                        countOfBits(reading.bits.size())});
}

}  // namespace crclab
