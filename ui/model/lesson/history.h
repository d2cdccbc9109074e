#pragma once

#include <QUndoStack>

#include <functional>

#include "ui/model/lesson/document.h"
#include "ui/model/lesson/edit.h"

namespace crclab {

/// A lesson's document and view state, before or after an edit.
struct Snapshot {
    Document document;
    ViewState viewState;
};

/// The one undo history of a lesson. Each step holds the whole document on either side of it.
class History : public QUndoStack {
public:
    using Restore = std::function<void(const Snapshot&, Effect)>;

    explicit History(Restore restore);

    /// Records an edit that has already been applied.
    void record(Snapshot before, Snapshot after, const Edit& edit);
    /// Makes the next keystroke start a new undo step.
    void endTyping() { ++typingRun_; }

    /// The translated name of the edit; empty if there is nothing to undo or redo.
    QString undoName() const;
    QString redoName() const;
    /// The document before the last undo step, if that step is `edit` in that scene; otherwise null.
    const Document* before(const Edit& edit, int sceneId) const;

private:
    class Step;

    const Step* stepAt(int position) const;

    Restore restore_;
    int typingRun_ = 0;
};

}  // namespace crclab
