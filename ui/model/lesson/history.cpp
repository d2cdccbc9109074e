#include "ui/model/lesson/history.h"

#include <QCoreApplication>

#include <utility>

namespace crclab {

class History::Step : public QUndoCommand {
public:
    Step(History& history, Snapshot before, Snapshot after, const Edit& edit)
        : history_(history),
          before_(std::move(before)),
          after_(std::move(after)),
          edit_(edit),
          typingRun_(history.typingRun_) {}

    QString name() const { return QCoreApplication::translate("Undo", edit_.name); }
    const Document& before() const { return before_.document; }
    bool is(const Edit* edit, int sceneId) const {
        return edit == &edit_ && sceneId == after_.document.currentId();
    }

    void undo() override { restore(before_); }

    void redo() override {
        // QUndoStack::push() calls redo(), but the edit has already been applied.
        if (std::exchange(recorded_, true)) {
            restore(after_);
        }
    }

    /// All steps share one id, so that QUndoStack always calls mergeWith().
    int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const Step&>(*command);
        const bool continuesTyping = next.edit_.isTyping && next.typingRun_ == typingRun_;
        if (!is(continuesTyping ? &next.edit_ : next.edit_.joins, next.before().currentId())) {
            return false;
        }
        after_ = next.after_;
        setObsolete(before_.document == after_.document);
        return true;
    }

private:
    void restore(const Snapshot& snapshot) {
        history_.endTyping();
        history_.restore_(snapshot, edit_.effect);
    }

    History& history_;
    Snapshot before_;
    Snapshot after_;
    const Edit& edit_;
    int typingRun_;
    bool recorded_ = false;
};

History::History(Restore restore) : restore_(std::move(restore)) {
    constexpr int maxUndoSteps = 500;
    setUndoLimit(maxUndoSteps);
}

void History::record(Snapshot before, Snapshot after, const Edit& edit) {
    push(new Step(*this, std::move(before), std::move(after), edit));
}

const History::Step* History::stepAt(int position) const {
    return static_cast<const Step*>(command(position));
}

QString History::undoName() const {
    return canUndo() ? stepAt(index() - 1)->name() : QString();
}

QString History::redoName() const {
    return canRedo() ? stepAt(index())->name() : QString();
}

const Document* History::before(const Edit& edit, int sceneId) const {
    return canUndo() && stepAt(index() - 1)->is(&edit, sceneId) ? &stepAt(index() - 1)->before() : nullptr;
}

}  // namespace crclab
