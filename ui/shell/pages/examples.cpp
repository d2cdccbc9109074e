#include "ui/shell/pages/examples.h"

#include <array>

#include "ui/model/language/tr.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {
namespace {

// lupdate cannot read a lesson file, so the names in examples.crclab are repeated for it here.
[[maybe_unused]] constexpr std::array exampleNames{
    QT_TRANSLATE_NOOP("Examples", "A first division"),
    QT_TRANSLATE_NOOP("Examples", "Two check bits"),
    QT_TRANSLATE_NOOP("Examples", "A remainder that ends in zero"),
    QT_TRANSLATE_NOOP("Examples", "A run of zeros in the quotient"),
    QT_TRANSLATE_NOOP("Examples", "A circuit with one gate"),
    QT_TRANSLATE_NOOP("Examples", "A message with leading zeros"),
    QT_TRANSLATE_NOOP("Examples", "One Chinese character in GB2312"),
    QT_TRANSLATE_NOOP("Examples", "A message shorter than the generator"),
    QT_TRANSLATE_NOOP("Examples", "60 bits and the CRC-32 polynomial"),
    QT_TRANSLATE_NOOP("Examples", "An intact word"),
    QT_TRANSLATE_NOOP("Examples", "An intact word with two check bits"),
    QT_TRANSLATE_NOOP("Examples", "An intact word that ends in zero"),
    QT_TRANSLATE_NOOP("Examples", "The last bit flipped"),
    QT_TRANSLATE_NOOP("Examples", "An error that slips through"),
    QT_TRANSLATE_NOOP("Examples", "CRC-32 polynomial, intact"),
    QT_TRANSLATE_NOOP("Examples", "CRC-32 polynomial, last bit flipped"),
    QT_TRANSLATE_NOOP("Examples", "The 16-bit encoder"),
    QT_TRANSLATE_NOOP("Examples", "One error corrected"),
    QT_TRANSLATE_NOOP("Examples", "Two errors miscorrected"),
    QT_TRANSLATE_NOOP("Examples", "Two errors flagged by parity"),
    QT_TRANSLATE_NOOP("Examples", "Chinese text through noise"),
    QT_TRANSLATE_NOOP("Examples", "The (7, 4) code’s matrices"),
    QT_TRANSLATE_NOOP("Examples", "All codewords of a (15, 7) code"),
    QT_TRANSLATE_NOOP("Examples", "Every generator of length 15"),
    QT_TRANSLATE_NOOP("Examples", "Encoding by multiplication"),
    QT_TRANSLATE_NOOP("Examples", "A register running free"),
    QT_TRANSLATE_NOOP("Examples", "Check bits first"),
    QT_TRANSLATE_NOOP("Examples", "Two generators of degree 8"),
    QT_TRANSLATE_NOOP("Examples", "CRC-32 on a full Ethernet frame"),
    QT_TRANSLATE_NOOP("Examples", "Counting the errors that pass"),
    QT_TRANSLATE_NOOP("Examples", "A capture with damaged frames"),
    QT_TRANSLATE_NOOP("Examples", "A sensor’s unknown CRC"),
    QT_TRANSLATE_NOOP("Examples", "From plain division to Ethernet’s CRC"),
    QT_TRANSLATE_NOOP("Examples", "An Ethernet frame"),
    QT_TRANSLATE_NOOP("Examples", "destination"),
    QT_TRANSLATE_NOOP("Examples", "source"),
    QT_TRANSLATE_NOOP("Examples", "type"),
    QT_TRANSLATE_NOOP("Examples", "IP header"),
    QT_TRANSLATE_NOOP("Examples", "UDP header"),
    QT_TRANSLATE_NOOP("Examples", "data"),
    QT_TRANSLATE_NOOP("Examples", "A Modbus RTU request"),
    QT_TRANSLATE_NOOP("Examples", "address"),
    QT_TRANSLATE_NOOP("Examples", "function"),
    QT_TRANSLATE_NOOP("Examples", "first register"),
    QT_TRANSLATE_NOOP("Examples", "count"),
    QT_TRANSLATE_NOOP("Examples", "A USB token"),
    QT_TRANSLATE_NOOP("Examples", "endpoint"),
    QT_TRANSLATE_NOOP("Examples", "A CAN frame"),
    QT_TRANSLATE_NOOP("Examples", "start"),
    QT_TRANSLATE_NOOP("Examples", "identifier"),
    QT_TRANSLATE_NOOP("Examples", "flags"),
    QT_TRANSLATE_NOOP("Examples", "length"),
    QT_TRANSLATE_NOOP("Examples", "A 1-Wire address"),
    QT_TRANSLATE_NOOP("Examples", "family"),
    QT_TRANSLATE_NOOP("Examples", "serial number"),
    QT_TRANSLATE_NOOP("Examples", "A PNG chunk"),
    QT_TRANSLATE_NOOP("Examples", "width"),
    QT_TRANSLATE_NOOP("Examples", "height"),
    QT_TRANSLATE_NOOP("Examples", "format"),
    QT_TRANSLATE_NOOP("Examples", "Leading zeros caught by the initial value"),
};

}  // namespace

std::vector<SavedScene> examples() {
    std::vector<SavedScene> scenes = *lessonFormat().read(QStringLiteral(":/examples.crclab"));
    const auto translate = [](QString& name) {
        name = QCoreApplication::translate("Examples", name.toUtf8().constData());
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
