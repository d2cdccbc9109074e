#pragma once

#include <QObject>

#include <functional>
#include <vector>

#include "ui/scene/saved_scene.h"

namespace crclab {

/// The scenes of the open lesson, and whether they differ from its file. The current scene lives in
/// the window, which the list reaches through a Stage.
class SceneList : public QObject {
    Q_OBJECT

public:
    struct Stage {
        std::function<SavedScene()> capture;
        std::function<void(const SavedScene&)> show;
    };

    explicit SceneList(Stage stage) : stage_(std::move(stage)), scenes_(1), saved_(1) {}

    std::size_t size() const { return scenes_.size(); }
    std::size_t current() const { return current_; }
    /// A scene without a name is called by its number.
    QString titleOf(std::size_t index) const;
    const QString& currentName() const { return scenes_[current_].name; }
    /// With the current one as it is now.
    std::vector<SavedScene> scenes() const;

    const QString& path() const { return path_; }
    /// Moving the clock, turning the page or changing the view is no reason to ask about saving.
    bool isModified() const;

    /// `saved` is false for recovered work, which its file does not hold.
    void open(std::vector<SavedScene> scenes, const QString& path, bool saved = true);
    void markSaved(const QString& path);

    /// While set, going to another scene leaves this one as it was prepared.
    void setRehearsing(bool rehearsing);
    void goTo(std::size_t index);
    /// A copy of the current scene, after it. False when the lesson is full.
    bool add();
    void rename(const QString& name);
    /// Changes places with the scene at `index`.
    void moveTo(std::size_t index);
    void remove();

signals:
    void changed();

private:
    SavedScene live() const;
    void showCurrent();

    Stage stage_;
    std::vector<SavedScene> scenes_;
    std::vector<SavedScene> saved_;
    std::size_t current_ = 0;
    QString path_;
    bool rehearsing_ = false;
};

}  // namespace crclab
