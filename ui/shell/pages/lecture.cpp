#include "ui/shell/pages/lecture.h"

#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {

std::vector<SavedScene> lecture() {
    // The title and the caption of each scene of lecture.crclab.
    const std::vector<std::pair<QString, QString>> words{
        {ShellTr::tr("The sender divides"),
         ShellTr::tr("Append three zeros and divide by the generator, with XOR in "
                     "place of subtraction. The remainder is the CRC.")},
        {ShellTr::tr("Bits are polynomials"),
         ShellTr::tr("The same division in powers of x. Adding the remainder "
                     "makes the codeword a multiple of G(x).")},
        {ShellTr::tr("The receiver checks"),
         ShellTr::tr("It divides the whole word by the same generator. A codeword leaves no remainder.")},
        {ShellTr::tr("A flipped bit is caught"),
         ShellTr::tr("One bit was damaged on the way. What will the remainder be now?")},
        {ShellTr::tr("An error that slips through"),
         ShellTr::tr(
             "These three flips are the generator itself, shifted, so the word still divides exactly.")},
        {ShellTr::tr("The circuit"),
         ShellTr::tr("A flip-flop for each check bit, and an XOR gate for each term of the "
                     "generator below the highest.")},
        {ShellTr::tr("The circuit does the division"),
         ShellTr::tr("Each clock is one row. The register always holds the partial remainder.")},
        {ShellTr::tr("Bursts"),
         ShellTr::tr(
             "A generator of degree r catches every burst of up to r bits, and almost all longer ones.")},
        {ShellTr::tr("What generators guarantee"),
         ShellTr::tr("A higher degree catches longer bursts, and the factor "
                     "x + 1 catches every odd number of errors.")},
        {ShellTr::tr("The length matters"),
         ShellTr::tr(
             "The Hamming distance is the fewest flips that can go unnoticed. It falls as messages grow.")},
        {ShellTr::tr("Correcting one error"),
         ShellTr::tr("In a short word each position leaves a remainder of its "
                     "own, the syndrome, which points to the flipped bit.")},
        {ShellTr::tr("A real CRC"),
         ShellTr::tr("A standard puts stages around the same division. This is a Modbus "
                     "request on its way to the wire.")},
        {ShellTr::tr("Your turn"),
         ShellTr::tr("Work it out on paper, and then compare your remainder with your neighbour’s.")},
    };
    std::vector<SavedScene> scenes = *lessonFormat().read(QStringLiteral(":/lecture.crclab"));
    for (std::size_t index = 0; index < scenes.size(); ++index) {
        std::tie(scenes[index].name, scenes[index].scene.slide.caption) = words.at(index);
    }
    return scenes;
}

}  // namespace crclab
