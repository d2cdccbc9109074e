#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/figures/word/reading_figure.h"
#include "ui/widgets/controls/figure_view.h"
#include "ui/widgets/controls/marked_edit.h"
#include "ui/widgets/controls/menu_button.h"
#include "ui/widgets/controls/offer_row.h"

namespace crclab {

/// A labelled field with a menu at its end. Under it is shown how the text was read, or an error.
class InputField : public QWidget {
    Q_OBJECT

public:
    /// `name` identifies the field; `role` gives its text a colour of the style sheet.
    InputField(const char* name, const char* role);

    MarkedEdit* edit() const { return edit_; }
    MenuButton* button() const { return button_; }
    FigureView* reading() const { return reading_; }

    void setLabel(const QString& text);
    int labelWidth() const { return label_->sizeHint().width(); }
    /// Lines the field up with another one above or below it.
    void reserveLabelWidth(int width);
    /// Adds a widget that selects what the field holds. showChoice() shows it in place of the label.
    void addChoice(QWidget* choice);
    void showChoice(bool shown);
    /// Shows every later reading in this spelling.
    void readAs(Spelling spelling) { spelling_ = spelling; }
    void showReading(Reading reading);
    void showFailure(const Failure& failure);
    /// Shows a question instead of an error, for a text that one of the offers must resolve.
    void showQuestion(const QString& question);
    /// Shows a button for each offer, after `hint` if there is one. With no offers, the row is hidden.
    void showOffers(std::vector<Offer> offers, const QString& hint = {}) {
        offers_->setOffers(std::move(offers), hint);
    }
    bool hasOffers() const { return !offers_->isHidden(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showProblem(const QString& sentence, std::optional<Span> errorSpan, bool wrong);
    void fitReading();
    void fitError();
    void placeRemarks(bool narrow);

    QLabel* label_;
    QFrame* frame_;
    MarkedEdit* edit_;
    MenuButton* button_;
    FigureView* reading_;
    QLabel* error_;
    OfferRow* offers_;
    QWidget* choice_ = nullptr;
    std::optional<Spelling> spelling_;
    bool fittingReading_ = false;
};

}  // namespace crclab
