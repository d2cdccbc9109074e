#pragma once

#include "ui/features/correct/model/transmission.h"
#include "ui/model/files/json_reader.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

/// The length n, and the product of the factors of x^n + 1 that the user has selected.
struct CycleSetup {
    std::optional<std::size_t> wordBits{};  ///< unset: the length of the scene's codeword
    Bits product{};                         ///< empty: the gcd of the scene's generator and x^n + 1

    bool operator==(const CycleSetup&) const = default;
};

/// The Correct page's part of a scene.
struct CorrectSetup {
    static constexpr int formatVersion = 1;

    bool parity = false;  ///< whether an overall parity bit is appended
    TransmissionSetup transmission{};
    CycleSetup cycle{};
    std::size_t upTo = 1;  ///< the most errors that the decoder corrects, if its table allows as many

    static CorrectSetup read(JsonReader& scene);
    void write(QJsonObject& scene) const;
    int neededVersion() const;
    bool operator==(const CorrectSetup&) const = default;
};

/// The error pattern: the scene's flips, then the parity bit's flip if there is a parity bit.
Bits wordErrorOf(const Scene& scene);
Scene withWordError(Scene scene, const Bits& error);

void setParity(Lesson& lesson, bool parity);
void setCorrectedFlips(Lesson& lesson, std::size_t upTo);
void setCycleLength(Lesson& lesson, std::size_t wordBits);
void setCycle(Lesson& lesson, const CycleSetup& cycle);

inline constexpr Edit typingSentText{QT_TRANSLATE_NOOP("Undo", "Change the text"), Effect::Detail, true};
inline constexpr Edit changingEncoding{QT_TRANSLATE_NOOP("Undo", "Change the encoding"), Effect::Detail};
inline constexpr Edit changingWordNoise{QT_TRANSLATE_NOOP("Undo", "Change the noise"), Effect::Detail};

template <typename T>
void editTransmission(Lesson& lesson, T TransmissionSetup::* field, const T& value, const Edit& edit) {
    TransmissionSetup sent = lesson.scene().setup<CorrectSetup>().transmission;
    sent.*field = value;
    lesson.edit(&CorrectSetup::transmission, sent, edit);
}

}  // namespace crclab
