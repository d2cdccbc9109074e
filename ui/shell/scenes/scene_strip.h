#pragma once

#include <QListWidget>

#include "ui/model/lesson/scene_list.h"
#include "ui/shell/scenes/thumbnails.h"

namespace crclab {

/// The scenes as thumbnails: a click shows one, a drag moves it, and a double click renames it.
class SceneStrip : public QListWidget {
    Q_OBJECT

public:
    SceneStrip(Lesson& lesson, SceneList& scenes);

    void renameCurrent();

    /// Returns a null image until the thumbnail has been painted.
    QImage thumbnailOf(int row);

signals:
    void removalWanted();

protected:
    /// Esc puts the earlier name back.
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void followScenes();
    void followMove(int from, int before);

    Lesson& lesson_;
    SceneList& scenes_;
    Thumbnails thumbnails_;
    bool following_ = false;
    int shownId_ = 0;
    QString nameBefore_;  // the current scene's, before its editor opened
};

}  // namespace crclab
