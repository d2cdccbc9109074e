#pragma once

#include <QObject>

#include <vector>

#include "ui/model/lesson/lesson.h"

namespace crclab {

/// A lesson as a list of scenes: the edits of that list, and whether it differs from its file.
class SceneList : public QObject {
    Q_OBJECT

public:
    explicit SceneList(Lesson& lesson);

    std::size_t size() const { return lesson_.document().entries.size(); }
    std::size_t current() const { return lesson_.document().current; }
    /// A scene without a name is called by its number.
    QString titleOf(std::size_t index) const;
    const QString& currentName() const { return lesson_.document().entries[current()].name; }
    std::vector<SavedScene> scenes() const { return lesson_.scenes(); }

    const QString& path() const { return path_; }
    /// One scene with no name and no file, which is what a student has who only types.
    bool isScratch() const { return path_.isEmpty() && size() == 1 && currentName().isEmpty(); }
    /// Moving the clock, turning the page or changing the view is no reason to ask about saving.
    bool isModified() const { return lesson_.document().entries != saved_; }
    /// `saved` is false for work that its file does not hold.
    void open(const std::vector<SavedScene>& scenes, const QString& path, bool saved = true,
              std::size_t first = 0);
    void markSaved(const QString& path);

    /// While set, going to another scene puts this one back as it was prepared.
    void setRehearsing(bool rehearsing);
    void goTo(std::size_t index);

    /// What is shown, without its caption and range, after the current scene. False when the lesson is full.
    bool add();
    /// The same, with the current scene's name, caption and range.
    bool duplicate();
    /// Whether add() was the last edit, so that the current scene is only a copy.
    bool isJustAdded() const;
    void rename(const QString& name);
    /// The current scene becomes that at `index`.
    void moveTo(std::size_t index);
    void remove();

signals:
    void changed();

private:
    /// The document, with its current scene as it was prepared if this is a rehearsal.
    Document asPrepared() const;
    bool insert(const QString& name, Scene scene, const Edit& edit);

    Lesson& lesson_;
    std::vector<Document::Entry> saved_;
    std::vector<Document::Entry> prepared_;  // empty unless rehearsing
    QString path_;
};

}  // namespace crclab
