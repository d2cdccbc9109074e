#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QToolButton>

#include "ui/widgets/controls/elided_label.h"
#include "ui/widgets/controls/figure_view.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {

/// The button that maximizes a panel. Its two arrows point outwards, or inwards when checked.
class MaximizeButton : public QToolButton {
public:
    explicit MaximizeButton(const QKeySequence& key = {});

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A card with a title, a note beside it, room for controls, and a figure.
class Panel : public QFrame {
public:
    /// `maximizeKey` is only shown in the enlarge button's tool tip; it is not bound here.
    Panel(FigureView* view, const TextGetter& title, const QKeySequence& maximizeKey);

    FigureView* view() const { return view_; }
    QAbstractButton* maximizeButton() const { return maximize_; }
    void showHeading(bool shown);
    void setNote(const QString& note);
    /// Overrides the constructor's title until the language changes.
    void setTitle(const QString& title) { heading_->setText(title); }
    void addControl(QWidget* control);

private:
    FigureView* view_;
    QLabel* heading_;
    ElidedLabel* note_;
    MaximizeButton* maximize_;
    QBoxLayout* header_;
};

}  // namespace crclab
