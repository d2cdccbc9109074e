#pragma once

#include "ui/features/inspect/model/file_report.h"
#include "ui/model/text/ink.h"

namespace crclab {

struct CrcInk {
    Ink text;
    Ink fill;
};

/// The colours of an item's stored CRC. Green says that it is right.
inline CrcInk crcInkOf(const ItemDetail& detail) {
    if (detail.isHidden || detail.item.status == ItemStatus::Absent) {
        return {Ink::Text, Ink::Window};
    }
    return detail.item.status == ItemStatus::Good ? CrcInk{Ink::Remainder, Ink::RemainderTint}
                                                  : CrcInk{Ink::Error, Ink::ErrorTint};
}

}  // namespace crclab
