#pragma once

#include <set>

#include "ui/model/scene/scene_values.h"
#include "ui/render/report/report.h"

namespace crclab {

/// The parts of a worked solution, in the order of a list to choose from.
enum class Section {
    Data,
    Stages,
    Zeros,
    Division,
    Codeword,
    Circuit,
    Table,
    Equations,
    Intact,
    Errors,
    Correction,
    Conclusion
};

inline constexpr Keywords<Section, 12> sectionWords{{{{"data", Section::Data},
                                                      {"stages", Section::Stages},
                                                      {"zeros", Section::Zeros},
                                                      {"division", Section::Division},
                                                      {"codeword", Section::Codeword},
                                                      {"circuit", Section::Circuit},
                                                      {"table", Section::Table},
                                                      {"equations", Section::Equations},
                                                      {"receiver", Section::Intact},
                                                      {"errors", Section::Errors},
                                                      {"correction", Section::Correction},
                                                      {"conclusion", Section::Conclusion}}}};

inline constexpr std::size_t maxSolvedErrors = 16;

/// A problem to solve, and how to present it. The inputs that it uses must be readable.
struct SolutionRequest {
    /// What `page` shows of a scene, with the sections that suit it; or why a field cannot be read.
    static Result<SolutionRequest, QString> of(const SceneValues& values, PageId page);

    /// The scene with `error` on its codeword or typed word, in place of its own errors. With an overall
    /// parity bit, that is the error's last bit.
    Scene withError(const Bits& error) const;
    /// The length of the word that such an error falls on.
    std::size_t wordBits() const;
    /// Why the section has nothing to say here; nothing if it applies.
    std::optional<QString> whyNot(Section section) const;
    /// Whether the code corrects every single error of its word.
    bool correctsOneError() const;

    /// It has no errors. With a typed word, the solution has no sender.
    Scene scene;
    ViewOptions view{};
    std::vector<Scene> receptions{};  ///< the scene with each error, or with another typed word
    std::set<Section> sections{};     ///< those that do not apply are ignored
    QString title{};                  ///< empty for the default
    QString author{};                 ///< a line under the title
    PaperSize paper = PaperSize::A4;
};

/// Whether a page has a button for the worked solution.
bool hasSolution(PageId page);
QString nameOf(Section section);
QString defaultSolutionTitle();

Report solve(const SolutionRequest& request);

}  // namespace crclab
