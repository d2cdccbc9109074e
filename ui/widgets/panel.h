#pragma once

#include <QFrame>
#include <QHBoxLayout>

#include "ui/widgets/elided_label.h"
#include "ui/widgets/figure_view.h"
#include "ui/widgets/menu_entries.h"

namespace crclab {

/// A card with a title, a note beside it, room for controls, and a figure.
class Panel : public QFrame {
public:
    Panel(FigureView* view, const Phrase& title, QWidget* parent = nullptr);

    FigureView* view() const { return view_; }
    void setNoteTip(const Phrase& tip);
    void setNote(const QString& note) { note_->setFullText(note); }
    void addControl(QWidget* control) { header_->addWidget(control); }

private:
    FigureView* view_;
    QHBoxLayout* header_;
    ElidedLabel* note_;
};

}  // namespace crclab
