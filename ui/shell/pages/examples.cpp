#include "ui/shell/pages/examples.h"

#include <array>

#include "ui/model/language/tr.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/shell/pages/page_list.h"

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
    QT_TRANSLATE_NOOP("Tr", "One error corrected"),
    QT_TRANSLATE_NOOP("Tr", "Two errors miscorrected"),
    QT_TRANSLATE_NOOP("Tr", "Two errors flagged by parity"),
    QT_TRANSLATE_NOOP("Tr", "Chinese text through noise"),
    QT_TRANSLATE_NOOP("Tr", "The (7, 4) code’s matrices"),
    QT_TRANSLATE_NOOP("Tr", "All codewords of a (15, 7) code"),
    QT_TRANSLATE_NOOP("Tr", "Every generator of length 15"),
    QT_TRANSLATE_NOOP("Tr", "Encoding by multiplication"),
    QT_TRANSLATE_NOOP("Tr", "A register running free"),
    QT_TRANSLATE_NOOP("Tr", "Check bits first"),
    QT_TRANSLATE_NOOP("Tr", "Two generators of degree 8"),
    QT_TRANSLATE_NOOP("Tr", "CRC-32 on a full Ethernet frame"),
    QT_TRANSLATE_NOOP("Tr", "Counting the errors that pass"),
    QT_TRANSLATE_NOOP("Tr", "A capture with damaged frames"),
    QT_TRANSLATE_NOOP("Tr", "A sensor’s unknown CRC"),
    QT_TRANSLATE_NOOP("Tr", "From plain division to Ethernet’s CRC"),
    QT_TRANSLATE_NOOP("Tr", "An Ethernet frame"),
    QT_TRANSLATE_NOOP("Tr", "destination"),
    QT_TRANSLATE_NOOP("Tr", "source"),
    QT_TRANSLATE_NOOP("Tr", "type"),
    QT_TRANSLATE_NOOP("Tr", "IP header"),
    QT_TRANSLATE_NOOP("Tr", "UDP header"),
    QT_TRANSLATE_NOOP("Tr", "data"),
    QT_TRANSLATE_NOOP("Tr", "A Modbus RTU request"),
    QT_TRANSLATE_NOOP("Tr", "address"),
    QT_TRANSLATE_NOOP("Tr", "function"),
    QT_TRANSLATE_NOOP("Tr", "first register"),
    QT_TRANSLATE_NOOP("Tr", "count"),
    QT_TRANSLATE_NOOP("Tr", "A USB token"),
    QT_TRANSLATE_NOOP("Tr", "endpoint"),
    QT_TRANSLATE_NOOP("Tr", "A CAN frame"),
    QT_TRANSLATE_NOOP("Tr", "start"),
    QT_TRANSLATE_NOOP("Tr", "identifier"),
    QT_TRANSLATE_NOOP("Tr", "flags"),
    QT_TRANSLATE_NOOP("Tr", "length"),
    QT_TRANSLATE_NOOP("Tr", "A 1-Wire address"),
    QT_TRANSLATE_NOOP("Tr", "family"),
    QT_TRANSLATE_NOOP("Tr", "serial number"),
    QT_TRANSLATE_NOOP("Tr", "A PNG chunk"),
    QT_TRANSLATE_NOOP("Tr", "width"),
    QT_TRANSLATE_NOOP("Tr", "height"),
    QT_TRANSLATE_NOOP("Tr", "format"),
    QT_TRANSLATE_NOOP("Tr", "Leading zeros caught by the initial value"),
};

}  // namespace

std::vector<SavedScene> examples() {
    std::vector<SavedScene> scenes = *lessonFormat().read(QStringLiteral(":/examples.crclab"));
    const auto translate = [](QString& name) {
        name = QCoreApplication::translate("Tr", name.toUtf8().constData());
    };
    for (SavedScene& saved : scenes) {
        translate(saved.name);
        SendSetup setup = saved.scene.setup<SendSetup>();
        for (FrameField& field : setup.fields) {
            translate(field.name);
        }
        saved.scene.setups.set(setup);
    }
    return scenes;
}

}  // namespace crclab
