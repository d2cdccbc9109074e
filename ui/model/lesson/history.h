#pragma once

#include <QUndoStack>

#include <functional>

#include "ui/model/lesson/document.h"
#include "ui/model/lesson/edit.h"

namespace crclab {

/// A lesson before or after an edit, and where the user was looking.
struct Snapshot {
    Document document;
    Look look;
};

/// The one undo history of a lesson. Each step holds the whole document on either side of it.
class History : public QUndoStack {
public:
    using Restore = std::function<void(const Snapshot&, Effect)>;

    explicit History(Restore restore);

    /// Of an edit that has been made.
    void record(Snapshot before, Snapshot after, const Edit& edit);
    /// What is typed next undoes by itself.
    void endTyping() { ++typingRun_; }

    /// In the active language; empty when there is nothing to undo, or to redo.
    QString undoName() const;
    QString redoName() const;
    /// What `edit` started from, if it is the step that Undo would take back and was made in that scene.
    const Document* before(const Edit& edit, int sceneId) const;

private:
    class Step;

    const Step* stepAt(int position) const;

    Restore restore_;
    int typingRun_ = 0;
};

}  // namespace crclab
