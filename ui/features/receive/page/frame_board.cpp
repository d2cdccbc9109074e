#include "ui/features/receive/page/frame_board.h"

#include "ui/features/receive/model/frame_notes.h"
#include "ui/features/receive/model/receive_tr.h"
#include "ui/figures/table/notes_figure.h"
#include "ui/figures/word/frame_figure.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"

namespace crclab {

FrameBoard::FrameBoard(Lesson& lesson)
    : bytes_(new FigureView("frame")), notes_(new FigureView("frameNotes")) {
    QLabel* title = makeLabel("title");
    QLabel* hint = makeLabel("muted");
    QToolButton* division = makeChip("showDivision", [] { return ReceiveTr::tr("Division and circuit"); });
    division->setProperty("offer", true);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bytes_->setExportedAs(viewId);
    bytes_->setMinimumHeight(124);
    notes_->setExportedAs(viewId);
    notes_->setMinimumHeight(110);
    QFrame* frame = cardWith(makeColumn(
        {makeRow({title, {hint, 1}, division}, {.margins = {10, 2, 4, 0}, .spacing = 12}), {bytes_, 1}},
        {.margins = {3, 3, 3, 3}, .spacing = 0}));
    QBoxLayout* row = makeRow({{frame, 61}, {cardWith(makeColumn({notes_}, {.margins = {3, 3, 3, 3}})), 39}},
                              {.spacing = 8});
    setLayout(row);
    stackWhenNarrow(this, row);
    hideWhenNarrow(this, {hint});
    whenTranslated(this, [=, this] {
        title->setText(ReceiveTr::tr("The frame"));
        hint->setText(ReceiveTr::tr("Click a byte to damage it"));
        bytes_->setAccessibleName(title->text());
        notes_->setAccessibleName(ReceiveTr::tr("The receiver’s check"));
    });
    connect(division, &QToolButton::clicked, this,
            [&lesson] { lesson.setView(&ViewOptions::frameInBytes, false); });
}

void FrameBoard::present(const ByteFrame& frame, std::size_t chosen, bool dimmed) {
    bytes_->setMaker(frameFigure(frame, chosen));
    notes_->setMaker(notesFigure(notesOnFrame(frame)));
    bytes_->setDimmed(dimmed);
    notes_->setDimmed(dimmed);
}

}  // namespace crclab
