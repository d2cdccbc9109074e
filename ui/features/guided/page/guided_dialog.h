#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include "ui/features/guided/model/guided_setup.h"
#include "ui/model/lesson/lesson.h"

namespace crclab {

/// Writes the title, the text and the goal of the current scene, which then becomes a guided one.
class GuidedDialog : public QDialog {
public:
    GuidedDialog(Lesson& lesson, QWidget* parent);

    void accept() override;

private:
    GuidedSetup setup() const;
    void check();

    Lesson& lesson_;
    QLineEdit* title_;
    QPlainTextEdit* text_;
    QComboBox* goal_;
    QPlainTextEdit* success_;
    QLabel* status_;
    QPushButton* apply_;
};

/// Takes the text and the goal off the current scene.
void removeGuidance(Lesson& lesson);

}  // namespace crclab
