#pragma once

#include "tests/support/window.h"
#include "ui/features/practice/page/practice_page.h"

namespace crclab {

/// The window on the Practise page, which opens exercise D1-00001: 1000100 divided by 1011.
class Practising : public Window {
protected:
    Practising() { showPage("practise"); }

    void enter(const std::string& line) {
        write(line);
        press(Qt::Key_Return);
    }
    void enterAll(std::initializer_list<const char*> lines) {
        for (const char* line : lines) {
            enter(line);
        }
    }
    void open(const char* code) {
        typeInto(find<QLineEdit>("exerciseCode"), code);
        press(Qt::Key_Return);
    }
    PracticePage& page() { return *window.findChild<PracticePage*>(); }
    QString remark() { return textOf("verdictTitle"); }
    QStringList paper() { return linesIn("exercise"); }
};

}  // namespace crclab
