#pragma once

#include "tests/support/layout.h"
#include "tests/support/window.h"
#include "ui/features/practice/page/practice_page.h"

namespace crclab {

/// The window on the Practise page, which opens exercise D1-00001: 1000100 divided by 1011.
class Practising : public Window {
protected:
    Practising() { showPage("practise"); }

    void write(const std::string& line) {
        for (const char character : line) {
            QTest::keyClick(window.windowHandle(), character);
        }
    }
    void enter(const std::string& line) {
        write(line);
        press(Qt::Key_Return);
    }
    void open(const char* code) {
        typeInto(find<QLineEdit>("exerciseCode"), code);
        press(Qt::Key_Return);
    }
    PracticePage& page() { return *window.findChild<PracticePage*>(); }
    QString remark() { return textOf("verdictTitle"); }
    QStringList paper() { return linesOf(find<FigureView>("exercise")->drawing()); }
};

}  // namespace crclab
