#include "ui/lesson/examples.h"

#include <array>

#include "ui/lesson/lesson_file.h"
#include "ui/text/tr.h"

namespace crclab {
namespace {

// lupdate cannot read a lesson file, so the names in examples.crclab are repeated for it here.
[[maybe_unused]] constexpr std::array exampleNames{
    QT_TRANSLATE_NOOP("Tr", "A first division"),
    QT_TRANSLATE_NOOP("Tr", "Two check bits"),
    QT_TRANSLATE_NOOP("Tr", "A remainder that ends in zero"),
    QT_TRANSLATE_NOOP("Tr", "A run of zeros in the quotient"),
    QT_TRANSLATE_NOOP("Tr", "A circuit with one gate"),
    QT_TRANSLATE_NOOP("Tr", "A message with leading zeros"),
    QT_TRANSLATE_NOOP("Tr", "One Chinese character in GB2312"),
    QT_TRANSLATE_NOOP("Tr", "A message shorter than the generator"),
    QT_TRANSLATE_NOOP("Tr", "60 bits and the CRC-32 polynomial"),
    QT_TRANSLATE_NOOP("Tr", "An intact word"),
    QT_TRANSLATE_NOOP("Tr", "An intact word with two check bits"),
    QT_TRANSLATE_NOOP("Tr", "An intact word that ends in zero"),
    QT_TRANSLATE_NOOP("Tr", "The last bit flipped"),
    QT_TRANSLATE_NOOP("Tr", "An error that slips through"),
    QT_TRANSLATE_NOOP("Tr", "CRC-32 polynomial, intact"),
    QT_TRANSLATE_NOOP("Tr", "CRC-32 polynomial, last bit flipped"),
    QT_TRANSLATE_NOOP("Tr", "The 16-bit encoder"),
    QT_TRANSLATE_NOOP("Tr", "One error mended"),
    QT_TRANSLATE_NOOP("Tr", "Two errors mended wrongly"),
    QT_TRANSLATE_NOOP("Tr", "Two errors flagged by parity"),
    QT_TRANSLATE_NOOP("Tr", "Chinese text through noise"),
};

}  // namespace

std::vector<SavedScene> examples() {
    std::vector<SavedScene> scenes = *readLesson(QStringLiteral(":/examples.crclab"));
    for (SavedScene& scene : scenes) {
        scene.name = QCoreApplication::translate("Tr", scene.name.toUtf8().constData());
    }
    return scenes;
}

}  // namespace crclab
