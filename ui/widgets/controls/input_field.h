#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/figures/word/reading_figure.h"
#include "ui/widgets/controls/figure_view.h"
#include "ui/widgets/controls/marked_edit.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/offer_row.h"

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
    /// A choice of what the field holds, which can stand in the label's place.
    void addChoice(QWidget* choice);
    void showChoice(bool shown);
    /// Every reading is shown in this spelling from now on.
    void readAs(Spelling spelling) { spelling_ = spelling; }
    void showReading(Reading reading);
    void showFailure(const Failure& failure);
    /// In place of a failure, where the text is no mistake but the offers must settle it.
    void showQuestion(const QString& question);
    /// Buttons for what else may have been meant, after a `hint` if there is one. With none, they take no
    /// room.
    void showOffers(std::vector<Offer> offers, const QString& hint = {}) {
        offers_->setOffers(std::move(offers), hint);
    }
    bool hasOffers() const { return !offers_->isHidden(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showProblem(const QString& sentence, std::optional<Span> mistake, bool wrong);
    void fitError();

    QLabel* label_;
    QFrame* frame_;
    MarkedEdit* edit_;
    MenuButton* button_;
    FigureView* reading_;
    QLabel* error_;
    OfferRow* offers_;
    QWidget* choice_ = nullptr;
    std::optional<Spelling> spelling_;
};

}  // namespace crclab
