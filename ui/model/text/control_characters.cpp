#include "ui/model/text/control_characters.h"

#include <algorithm>

namespace crclab {

namespace {

bool isControlCharacter(QChar character) {
    const char16_t code = character.unicode();
    const auto isIn = [code](char16_t first, char16_t last) { return code >= first && code <= last; };
    return code < u' ' || isIn(0x7F, 0x9F) || code == 0x061C || isIn(0x200E, 0x200F) ||
           isIn(0x2028, 0x202E) || isIn(0x2066, 0x2069);
}

}  // namespace

QString withVisibleControls(const QString& text, QStringView form) {
    if (std::ranges::none_of(text, isControlCharacter)) {
        return text;
    }
    QString shown;
    for (const QChar character : text) {
        if (isControlCharacter(character)) {
            shown += form.arg(QString::asprintf("%04X", static_cast<unsigned>(character.unicode())));
        } else {
            shown += character;
        }
    }
    return shown;
}

}  // namespace crclab
