#pragma once

#include <QString>
#include <QStringList>

#include <array>
#include <cstddef>
#include <optional>
#include <utility>

#include "core/circuit/serial_circuit.h"
#include "core/division/paper.h"
#include "core/practice/exercise.h"
#include "ui/lesson/view_options.h"
#include "ui/theme/theme.h"

/// The untranslated words that stand for choices in commands and files. They never change.
namespace crclab {

template <typename T, std::size_t Count>
struct Keywords {
    std::array<std::pair<const char*, T>, Count> entries;

    std::optional<T> find(const QString& word) const {
        for (const auto& [name, value] : entries) {
            if (word == QLatin1String(name)) {
                return value;
            }
        }
        return std::nullopt;
    }

    QString of(T wanted) const {
        for (const auto& [name, value] : entries) {
            if (value == wanted) {
                return QLatin1String(name);
            }
        }
        return {};
    }

    QStringList all() const {
        QStringList words;
        for (const auto& entry : entries) {
            words.append(QLatin1String(entry.first));
        }
        return words;
    }
};

inline constexpr Keywords<PaperLayout, 4> layoutWords{{{{"bracket", PaperLayout::Bracket},
                                                        {"spanish", PaperLayout::Spanish},
                                                        {"polish", PaperLayout::Polish},
                                                        {"sliding", PaperLayout::Sliding}}}};

inline constexpr Keywords<ZeroRows, 2> zeroRowWords{
    {{{"show", ZeroRows::Shown}, {"skip", ZeroRows::Skipped}}}};

inline constexpr Keywords<SerialForm, 2> formWords{
    {{{"divider", SerialForm::Divider}, {"premultiplied", SerialForm::Premultiplied}}}};

inline constexpr Keywords<CorrectPart, 4> correctPartWords{{{{"constants", CorrectPart::Constants},
                                                             {"encoder", CorrectPart::Encoder},
                                                             {"decoder", CorrectPart::Decoder},
                                                             {"transmission", CorrectPart::Transmission}}}};

inline constexpr Keywords<ExerciseKind, exerciseKinds.size()> exerciseWords{
    {{{"polynomial", ExerciseKind::Polynomial},
      {"division", ExerciseKind::Division},
      {"check", ExerciseKind::Check},
      {"circuit", ExerciseKind::Circuit},
      {"register", ExerciseKind::Register},
      {"syndrome", ExerciseKind::Syndrome}}}};

inline constexpr Keywords<ThemeKind, 3> themeWords{
    {{{"light", ThemeKind::Light}, {"dark", ThemeKind::Dark}, {"contrast", ThemeKind::Contrast}}}};

}  // namespace crclab
