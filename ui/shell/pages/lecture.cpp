#include "ui/shell/pages/lecture.h"

#include "ui/model/language/tr.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {

std::vector<SavedScene> lecture() {
    // The title and the caption of each scene of lecture.crclab.
    const std::vector<std::pair<QString, QString>> words{
        {Tr::tr("The sender divides"), Tr::tr("Append three zeros and divide by the generator, with XOR in "
                                              "place of subtraction. The remainder is the CRC.")},
        {Tr::tr("Bits are polynomials"), Tr::tr("The same division in powers of x. Adding the remainder "
                                                "makes the codeword a multiple of G(x).")},
        {Tr::tr("The receiver checks"),
         Tr::tr("It divides the whole word by the same generator. A codeword leaves no remainder.")},
        {Tr::tr("A flipped bit is caught"),
         Tr::tr("One bit was damaged on the way. What will the remainder be now?")},
        {Tr::tr("An error that slips through"),
         Tr::tr("These three flips are the generator itself, shifted, so the word still divides exactly.")},
        {Tr::tr("The circuit"), Tr::tr("A flip-flop for each check bit, and an XOR gate for each term of the "
                                       "generator below the highest.")},
        {Tr::tr("The circuit does the division"),
         Tr::tr("Each clock is one row. The register always holds the partial remainder.")},
        {Tr::tr("Bursts"),
         Tr::tr("A generator of degree r catches every burst of up to r bits, and almost all longer ones.")},
        {Tr::tr("What generators guarantee"), Tr::tr("A higher degree catches longer bursts, and the factor "
                                                     "x + 1 catches every odd number of errors.")},
        {Tr::tr("The length matters"),
         Tr::tr(
             "The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.")},
        {Tr::tr("Correcting one error"), Tr::tr("In a short word each position leaves a remainder of its "
                                                "own, the syndrome, which points to the flipped bit.")},
        {Tr::tr("A real CRC"), Tr::tr("A standard puts stages around the same division. This is a Modbus "
                                      "request on its way to the wire.")},
        {Tr::tr("Your turn"),
         Tr::tr("Work it out on paper, and then compare your remainder with your neighbour’s.")},
    };
    std::vector<SavedScene> scenes = *lessonFormat().read(QStringLiteral(":/lecture.crclab"));
    for (std::size_t index = 0; index < scenes.size(); ++index) {
        std::tie(scenes[index].name, scenes[index].scene.slide.caption) = words.at(index);
    }
    return scenes;
}

}  // namespace crclab
