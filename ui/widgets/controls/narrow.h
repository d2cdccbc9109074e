#pragma once

#include <QBoxLayout>
#include <QWidget>

#include <functional>

#include "ui/widgets/controls/style.h"

/// What widgets do to follow isNarrow(). What is set up for an `owner` lasts as long as it does.
namespace crclab {

/// Runs `rearrange` whenever the layout turns narrow or wide, and now if it is narrow.
void whenNarrowChanges(QWidget* owner, std::function<void(bool narrow)> rearrange);

/// Turns a row into a column.
void stackWhenNarrow(QWidget* owner, QBoxLayout* row);

/// Whether the widget's window is as narrow as an upright phone.
bool isPhoneSized(const QWidget* widget);

void hideWhenNarrow(QWidget* owner, const QList<QWidget*>& widgets);

}  // namespace crclab
