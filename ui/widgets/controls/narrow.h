#pragma once

#include <QBoxLayout>
#include <QWidget>

#include <functional>

#include "ui/widgets/controls/style.h"

/// What widgets do to follow isNarrow(). Each function holds for as long as `owner` lives.
namespace crclab {

/// Runs `rearrange` whenever the layout turns narrow or wide, and now if it is narrow.
void whenNarrowChanges(QWidget* owner, std::function<void(bool narrow)> rearrange);

/// Turns a row into a column.
void stackWhenNarrow(QWidget* owner, QBoxLayout* row);

void hideWhenNarrow(QWidget* owner, const QList<QWidget*>& widgets);

}  // namespace crclab
