#pragma once

#include <array>
#include <optional>

#include "core/circuit/serial_circuit.h"
#include "core/code/dialect.h"
#include "core/division/paper.h"
#include "ui/model/language/language.h"
#include "ui/model/scene/ids.h"

namespace crclab {

/// How far one step of the playback goes.
enum class StepSize { Automatic, Clock, Subtraction, Byte, Stage, Line };

inline constexpr std::array playbackSpeeds{0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0};

/// How a scene is shown. Changing these options is not an edit, so undo skips it.
struct ViewOptions {
    std::optional<PaperLayout> chosenLayout{};  ///< unset: follows the language
    std::optional<ZeroRows> chosenZeroRows{};   ///< unset: follows the layout
    bool powers = false;                        ///< the division in powers of x instead of bits
    SerialForm form = SerialForm::Divider;
    PartId part = defaultPart;
    bool clockTable = true;
    double speed = 1;
    bool motion = true;
    bool presenting = false;
    MaximizedPanel maximized{};
    bool predict = false;  ///< pause before each quotient bit and register value
    StepSize stepSize = StepSize::Automatic;
    CodeLanguage codeLanguage = CodeLanguage::C;  ///< for a scene that names none
    bool mirroredCircuit = false;                 ///< the circuit shifts opposite to the scene's bit order
    bool narrow = false;       ///< only for figures on the screen of a narrow window; a lesson never has it
    bool frameInBytes = true;  ///< Receive shows a standard CRC's frame as bytes, in place of the division
    std::optional<bool> chosenShorthand{};  ///< unset: follows the language

    PaperLayout layout() const { return chosenLayout.value_or(activeLanguage().defaultLayout); }
    bool showsShorthand() const { return chosenShorthand.value_or(activeLanguage().usesShorthand()); }
    ZeroRows zeroRows() const {
        return powers ? ZeroRows::Skipped : chosenZeroRows.value_or(defaultZeroRows(layout()));
    }

    bool operator==(const ViewOptions&) const = default;
};

}  // namespace crclab
