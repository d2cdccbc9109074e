#pragma once

#include "core/code/dialect.h"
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

inline constexpr Keywords<BitOrder, 2> orderWords{
    {{{"high-first", BitOrder::HighFirst}, {"low-first", BitOrder::LowFirst}}}};

inline constexpr Keywords<ThemeKind, 3> themeWords{
    {{{"light", ThemeKind::Light}, {"dark", ThemeKind::Dark}, {"contrast", ThemeKind::Contrast}}}};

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

}  // namespace crclab
