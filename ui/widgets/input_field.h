#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/figures/reading_figure.h"
#include "ui/widgets/figure_view.h"
#include "ui/widgets/marked_edit.h"
#include "ui/widgets/menu_button.h"

namespace crclab {

/// A labelled field with a menu at its end. Under it stands how it was read, or what is wrong.
class InputField : public QWidget {
    Q_OBJECT

public:
    /// `name` identifies the field; `role` gives its text a colour of the style sheet.
    InputField(const char* name, const char* role);

    MarkedEdit* edit() const { return edit_; }
    MenuButton* button() const { return button_; }
    FigureView* reading() const { return reading_; }

    void setLabel(const QString& text);
    /// Every reading is shown in this spelling from now on.
    void readAs(Spelling spelling) { spelling_ = spelling; }
    void showReading(Reading reading);
    void showFailure(const Failure& failure);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLabel* label_;
    QFrame* frame_;
    MarkedEdit* edit_;
    MenuButton* button_;
    FigureView* reading_;
    QLabel* error_;
    std::optional<Spelling> spelling_;
};

}  // namespace crclab
