#pragma once

#include "ui/model/lesson/lesson.h"
#include "ui/widgets/controls/input_field.h"

/// The field that holds a generator or a model.
namespace crclab {

/// Fills the field's menu with the readings of what is typed, the standard CRCs and their polynomials.
void fillGeneratorMenu(InputField* field, Lesson& lesson);

/// `plain` is for a page that uses only a model's polynomial.
void showGenerator(InputField* field, const Lesson& lesson, bool plain);

/// What a text that cannot be read as it stands may mean.
std::vector<Offer> generatorOffers(QWidget* parent, Lesson& lesson);

void openModelChooser(QWidget* parent, Lesson& lesson);

}  // namespace crclab
