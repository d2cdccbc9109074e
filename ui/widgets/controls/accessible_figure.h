#pragma once

#include <QAccessible>

#include "ui/widgets/controls/figure_view.h"

/// To a screen reader a figure is its drawn text, line by line, with a child for each bit or word in sight
/// that can be clicked.
namespace crclab {

/// Installs the accessibility factory. Safe to call more than once.
void exposeFiguresToScreenReaders();

/// Tells a screen reader, if one is listening, what has happened to a target of the figure.
void announce(FigureView* view, Target target, QAccessible::Event event);

}  // namespace crclab
