#pragma once

#include <QString>
#include <QWidget>

namespace crclab {

/// Lets a screen reader read the last announcement as the window's value. Call it before the window is first
/// exposed to one.
void prepareAnnouncements(QWidget* window);

/// Has a screen reader speak `sentence`, without a sound and without moving the focus.
void announceSentence(QWidget* source, const QString& sentence);

/// Speaks the new name or description of a focused item, on the systems whose readers are not told of such a
/// change.
void announceChange(QWidget* source, const QString& sentence);

}  // namespace crclab
