#pragma once

#include <QByteArray>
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
    /// The scene's name, or "Scene N" if it has none.
    QString titleOf(std::size_t index) const;
    const QString& currentName() const { return lesson_.document().entries[current()].name; }
    std::vector<SavedScene> scenes() const { return lesson_.scenes(); }

    const QString& path() const { return path_; }
    /// The fingerprint that the file had when the scenes were read from it or saved to it.
    const QByteArray& fingerprint() const { return fingerprint_; }
    /// For scenes that stem from an earlier state of the file.
    void setFingerprint(const QByteArray& fingerprint) { fingerprint_ = fingerprint; }
    /// Whether saving to path() would overwrite what another window or program has written.
    bool isChangedOnDisk() const;
    /// True for a single unnamed scene with no file, as when a student only types and never saves.
    bool isScratch() const { return path_.isEmpty() && size() == 1 && currentName().isEmpty(); }
    /// Changes of clock, page or view do not count as modifications.
    bool isModified() const { return lesson_.document().entries != saved_; }
    /// Pass `saved` = false if the scenes differ from the file at `path`.
    void open(const std::vector<SavedScene>& scenes, const QString& path, bool saved = true,
              std::size_t first = 0);
    void markSaved(const QString& path);

    /// While set, leaving a scene discards the edits made to it since rehearsing began.
    void setRehearsing(bool rehearsing);
    void goTo(std::size_t index);

    /// Adds the shown scene, without its caption and range, after the current one. False at maxScenes.
    bool add();
    /// Like add(), but keeps the current scene's name, caption and range.
    bool duplicate();
    /// Whether add() was the last edit, so that the current scene is only a copy.
    bool isJustAdded() const;
    /// Names that are entered key by key make one undo step.
    void rename(const QString& name, bool byKey = false);
    /// Moves the current scene to `index`.
    void moveTo(std::size_t index);
    void remove();

signals:
    void changed();

private:
    /// The document, with the current scene reset to its prepared state while rehearsing.
    Document asPrepared() const;
    bool insert(const QString& name, Scene scene, const Edit& edit);

    Lesson& lesson_;
    std::vector<Document::Entry> saved_;
    std::vector<Document::Entry> prepared_;  // empty unless rehearsing
    QString path_;
    QByteArray fingerprint_;
};

}  // namespace crclab
