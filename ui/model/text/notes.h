#pragma once

#include <QStringList>

#include <vector>

#include "ui/model/text/ink.h"

namespace crclab {

/// A named value, written in digits or symbols.
struct NoteRow {
    QString name;
    QString value;
    Ink ink = Ink::Text;
    QString tail{};  ///< a check value shown after `value`
    bool isResult = false;
};

/// One step of an argument: a heading, some sentences, and the values that they are about.
struct Note {
    QString heading;
    QString text{};
    std::vector<NoteRow> rows{};
};

using Notes = std::vector<Note>;

}  // namespace crclab
