#include "ui/widgets/fields/data_field.h"

#include <QMenu>

#include "ui/model/files/input_file.h"
#include "ui/model/language/tr.h"
#include "ui/model/text/names.h"
#include "ui/model/text/reading_text.h"
#include "ui/widgets/controls/file_prompts.h"
#include "ui/widgets/controls/keypad.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

Keys keypadFor(InputFormat format) {
    if (format == InputFormat::Bits) {
        return Keys::Polynomial;
    }
    return format == InputFormat::Hex ? Keys::Hex : Keys::None;
}

/// Returns nothing after showing a read error.
std::optional<TypedBits> readDataFile(QWidget* parent, const QString& path, const TypedBits& typed,
                                      bool asBytes) {
    if (asBytes) {
        const auto bytes = readBinaryFile(path, maxMessageBits / 8);
        if (bytes) {
            return TypedBits::ofBytes(*bytes);
        }
        showError(parent, bytes.failure().message);
        return std::nullopt;
    }
    const auto text = readTextFile(path, maxTypedBytes);
    if (!text) {
        showError(parent, text.failure().message);
        return std::nullopt;
    }
    return TypedBits{*text, typed.format, typed.encoding};
}

}  // namespace

DataField::DataField(const char* name) : InputField(name, "message") {
    connect(edit(), &MarkedEdit::valueEdited, this,
            [this](const QString& text) { change(typed_.withText(text), true); });
    connect(button()->menu(), &QMenu::aboutToShow, this, &DataField::fillMenu);
}

void DataField::change(const TypedBits& typed, bool byKeyboard) {
    typed_ = typed;
    emit typedEdited(TypedBits(typed), byKeyboard);
}

void DataField::fillMenu() {
    QMenu* menu = button()->menu();
    menu->clear();
    const auto addFormat = [this, menu](const TypedBits& choice) {
        const bool isCurrent = choice.format == typed_.format && choice.encoding == typed_.encoding;
        addCheckable(menu, formatName(choice), isCurrent, [this, choice] { change(choice, false); });
    };
    for (const InputFormat format :
         {InputFormat::Bits, InputFormat::Hex, InputFormat::Decimal, InputFormat::Base64}) {
        addFormat({typed_.text, format});
    }
    menu->addSeparator();
    for (const auto& entry : encodingWords.entries) {
        addFormat({typed_.text, InputFormat::Text, entry.second});
    }
    menu->addSeparator();
    for (const bool asBytes : {false, true}) {
        menu->addAction(asBytes ? Tr::tr("Use the bytes of a file…") : Tr::tr("Read from a text file…"), menu,
                        [this, asBytes] {
                            askWhichToOpen(this, {}, [this, asBytes](const QString& path) {
                                if (const auto loaded = readDataFile(this, path, typed_, asBytes)) {
                                    change(*loaded, false);
                                }
                            });
                        });
    }
}

void DataField::showTyped(const TypedBits& typed, const std::optional<Failure>& failure, BitOrder order,
                          const QString& note) {
    typed_ = typed;
    // Flipping a bit also refreshes the field, so cache the advice: a long text is slow to parse.
    if (advised_ != typed || advisedLanguage_ != &activeLanguage() || advisedOrder_ != order) {
        advice_ = adviceOn(typed, order);
        advised_ = typed;
        advisedLanguage_ = &activeLanguage();
        advisedOrder_ = order;
    }
    button()->setText(formatName(typed));
    edit()->setValue(typed.text);
    setKeys(edit(), keypadFor(typed.format));
    if (failure) {
        showFailure(*failure);
    } else if (const auto& reading = advice_.reading) {
        const std::size_t bits = reading->bits.size();
        const QString length = typed.isWrittenBytes() ? countOfBytes(bits / 8) : countOfBits(bits);
        showReading({reading->bits, order, typed.isBytes() ? Spelling::Hex : otherSpelling(reading->spelling),
                     listOfFacts({length, advice_.facts, note})});
    }
    std::vector<Offer> offers;
    offers.reserve(advice_.alternatives.size());
    for (const auto& [name, alternative] : advice_.alternatives) {
        offers.push_back({name, [this, chosen = alternative] { change(chosen, false); }});
    }
    showOffers(std::move(offers), advice_.hint);
}

}  // namespace crclab
