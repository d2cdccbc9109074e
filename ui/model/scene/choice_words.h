#pragma once

#include "core/code/dialect.h"
#include "core/code/program_run.h"
#include "core/notation/bit_order.h"
#include "ui/model/files/keywords.h"
#include "ui/model/scene/theme_kind.h"
#include "ui/model/scene/view_options.h"

/// The words for the choices that several commands and files share.
namespace crclab {

inline constexpr Keywords<PaperLayout, 4> layoutWords{{{{"bracket", PaperLayout::Bracket},
                                                        {"spanish", PaperLayout::Spanish},
                                                        {"polish", PaperLayout::Polish},
                                                        {"sliding", PaperLayout::Sliding}}}};

inline constexpr Keywords<ZeroRows, 2> zeroRowWords{
    {{{"show", ZeroRows::Shown}, {"skip", ZeroRows::Skipped}}}};

inline constexpr Keywords<SerialForm, 2> formWords{
    {{{"divider", SerialForm::Divider}, {"premultiplied", SerialForm::Premultiplied}}}};

inline constexpr Keywords<CorrectPart, 7> correctPartWords{{{{"constants", CorrectPart::Constants},
                                                             {"encoder", CorrectPart::Encoder},
                                                             {"decoder", CorrectPart::Decoder},
                                                             {"transmission", CorrectPart::Transmission},
                                                             {"matrices", CorrectPart::Matrices},
                                                             {"codewords", CorrectPart::Codewords},
                                                             {"generators", CorrectPart::Generators}}}};

inline constexpr Keywords<BitOrder, 2> orderWords{
    {{{"high-first", BitOrder::HighFirst}, {"low-first", BitOrder::LowFirst}}}};

inline constexpr Keywords<ThemeKind, 3> themeWords{
    {{{"light", ThemeKind::Light}, {"dark", ThemeKind::Dark}, {"contrast", ThemeKind::Contrast}}}};

inline constexpr Keywords<Solo, 10> panelWords{{{{"all", Solo::None},
                                                 {"division", Solo::Division},
                                                 {"circuit", Solo::Circuit},
                                                 {"table", Solo::Table},
                                                 {"guarantees", Solo::Guarantees},
                                                 {"chart", Solo::Chart},
                                                 {"program", Solo::Program},
                                                 {"lookup", Solo::Lookup},
                                                 {"working", Solo::Working},
                                                 {"clocks", Solo::Clocks}}}};
inline constexpr Keywords<StepSize, 6> stepWords{{{{"automatic", StepSize::Automatic},
                                                   {"line", StepSize::Line},
                                                   {"clock", StepSize::Clock},
                                                   {"subtraction", StepSize::Subtraction},
                                                   {"byte", StepSize::Byte},
                                                   {"stage", StepSize::Stage}}}};

inline constexpr Keywords<CodeLanguage, 5> codeLanguageWords{{{{"c", CodeLanguage::C},
                                                               {"python", CodeLanguage::Python},
                                                               {"java", CodeLanguage::Java},
                                                               {"javascript", CodeLanguage::JavaScript},
                                                               {"rust", CodeLanguage::Rust}}}};
inline constexpr Keywords<Method, 5> methodWords{{{{"bitwise", Method::Bitwise},
                                                   {"nibble", Method::Nibble},
                                                   {"table", Method::Table},
                                                   {"slice8", Method::Slice8},
                                                   {"bitstring", Method::BitString}}}};
inline constexpr Keywords<CodePart, 3> codePartWords{
    {{{"bits", CodePart::Bits}, {"table", CodePart::Table}, {"bytes", CodePart::Bytes}}}};

}  // namespace crclab
