#pragma once

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/input_field.h"

/// Functions for the input field that holds a generator or a model.
namespace crclab {

/// Fills the field's menu with the readings of what is typed, the standard CRCs and their polynomials.
void fillGeneratorMenu(InputField* field, Lesson& lesson);

/// Shows the lesson's generator. `plain` means that the page uses only a model's polynomial.
void showGenerator(InputField* field, const Lesson& lesson, bool plain);

/// Suggestions for an ambiguous or unrecognised generator text.
std::vector<Offer> generatorOffers(QWidget* parent, Lesson& lesson);

void openModelChooser(QWidget* parent, Lesson& lesson);

}  // namespace crclab
