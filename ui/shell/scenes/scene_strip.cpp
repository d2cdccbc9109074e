#include "ui/shell/scenes/scene_strip.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>

#include "ui/shell/language/shell_tr.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/style.h"

namespace crclab {
namespace {

constexpr int thumbnailMargin = 4;

class SceneDelegate : public QStyledItemDelegate {
public:
    SceneDelegate(SceneStrip& strip, SceneList& scenes)
        : QStyledItemDelegate(&strip), strip_(strip), scenes_(scenes) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return Thumbnails::size +
               QSize(2 * thumbnailMargin, 4 * thumbnailMargin + option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme& theme = activeTheme();
        const bool current = index.row() == strip_.currentRow();
        const QRect picture(option.rect.topLeft() + QPoint(thumbnailMargin, thumbnailMargin),
                            Thumbnails::size);
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->drawImage(picture, strip_.thumbnailOf(index.row()));
        const Ink frame = strip_.hasFocus() ? Ink::Text : Ink::Accent;
        painter->setPen(QPen(theme[current ? frame : Ink::Border], current ? 2.5 : 1));
        painter->drawRoundedRect(QRectF(picture).adjusted(-1.5, -1.5, 1.5, 1.5), 5, 5);
        painter->setPen(theme[current ? Ink::Accent : Ink::Text]);
        const QString title = QStringLiteral("%1  %2").arg(index.row() + 1).arg(index.data().toString());
        painter->drawText(titleRect(option), Qt::AlignVCenter,
                          option.fontMetrics.elidedText(title, Qt::ElideRight, picture.width()));
        painter->restore();
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = named<QLineEdit>("sceneName", parent);
        editor->setAccessibleName(ShellTr::tr("The scene’s name:"));

        editor->setProperty("ownsKeys", true);
        editor->setText(index.data().toString());
        connect(editor, &QLineEdit::textEdited, this,
                [this](const QString& name) { scenes_.rename(name.trimmed(), true); });

        return editor;
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(titleRect(option).adjusted(-2, -2, 2, 2));
    }

    // The editor renames the scene with each key, so nothing is left to pass on when it closes.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* /*editor*/, QAbstractItemModel* /*model*/,
                      const QModelIndex& /*index*/) const override {}

private:
    static QRect titleRect(const QStyleOptionViewItem& option) {
        return option.rect.adjusted(thumbnailMargin, Thumbnails::size.height() + 2 * thumbnailMargin,
                                    -thumbnailMargin, -thumbnailMargin);
    }

    SceneStrip& strip_;
    SceneList& scenes_;
};

bool isStripKey(int key) {
    return key == Qt::Key_Delete || key == Qt::Key_F2 || key == Qt::Key_Return || key == Qt::Key_Enter;
}

}  // namespace

SceneStrip::SceneStrip(Lesson& lesson, SceneList& scenes) : lesson_(lesson), scenes_(scenes) {
    setObjectName("sceneStrip");
    setItemDelegate(new SceneDelegate(*this, scenes));
    setFrameShape(QFrame::NoFrame);
    setUniformItemSizes(true);
    setDragDropMode(InternalMove);
    setEditTriggers(DoubleClicked);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::TabFocus);
    claimKeys(this, [](const QKeyEvent& key) { return isStripKey(key.key()); });
    setFixedWidth(Thumbnails::size.width() + 2 * thumbnailMargin + 12);

    const auto repaint = [this] { viewport()->update(); };
    connect(&thumbnails_, &Thumbnails::painted, this, repaint);
    connect(&lesson, &Lesson::pageChanged, this, repaint);
    connect(&lesson, &Lesson::viewChanged, this, repaint);
    connect(&scenes, &SceneList::changed, this, &SceneStrip::followScenes);
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!following_ && row >= 0) {
            scenes_.goTo(static_cast<std::size_t>(row));
        }
    });
    connect(model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex& /*parent*/, int from, int /*last*/, const QModelIndex& /*destination*/,
                   int before) { followMove(from, before); });
    whenTranslated(this, [this] {
        setAccessibleName(ShellTr::tr("Scenes"));
        followScenes();
    });
}

void SceneStrip::followMove(int from, int before) {
    // Deferred until the list widget has finished moving its own rows.
    QTimer::singleShot(0, this, [this, from, to = before > from ? before - 1 : before] {
        scenes_.goTo(static_cast<std::size_t>(from));
        scenes_.moveTo(static_cast<std::size_t>(to));
    });
}

void SceneStrip::followScenes() {
    const QScopedValueRollback following(following_, true);
    if (const int id = lesson_.document().currentId();
        std::exchange(shownId_, id) != id && state() == EditingState) {
        closeEditor(indexWidget(currentIndex()), QAbstractItemDelegate::NoHint);
    }
    if (state() != EditingState) {
        nameBefore_ = scenes_.currentName();
    }
    const auto wanted = static_cast<int>(scenes_.size());
    while (count() > wanted) {
        delete takeItem(count() - 1);
    }
    while (count() < wanted) {
        auto* added = new QListWidgetItem(this);
        added->setFlags(added->flags() | Qt::ItemIsEditable);
    }
    for (int row = 0; row < wanted; ++row) {
        const QString title = scenes_.titleOf(static_cast<std::size_t>(row));
        if (item(row)->text() != title) {
            item(row)->setText(title);
            item(row)->setToolTip("<qt>" + title.toHtmlEscaped() + "</qt>");
        }
    }
    setCurrentRow(static_cast<int>(scenes_.current()));
    viewport()->update();
}

QImage SceneStrip::thumbnailOf(int row) {
    const auto index = static_cast<std::size_t>(row);
    if (index >= scenes_.size()) {
        return {};
    }
    return thumbnails_.of(lesson_.document().entries[index].id, lesson_.sceneAt(index), lesson_.view(),
                          devicePixelRatio());
}

void SceneStrip::renameCurrent() {
    editItem(currentItem());
}

void SceneStrip::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    if (hint == QAbstractItemDelegate::RevertModelCache && scenes_.currentName() != nameBefore_) {
        scenes_.rename(nameBefore_, true);
    }
    nameBefore_ = scenes_.currentName();
    QListWidget::closeEditor(editor, hint);
}

void SceneStrip::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        QListWidget::keyPressEvent(event);
        setFocus();  // switching the page takes the focus away
    } else if (!isStripKey(event->key())) {
        event->ignore();  // a disabled playback key must not change the scene
    } else if (state() == EditingState || !hasFocus()) {
        event->accept();  // the key was meant for the name editor
    } else if (event->key() == Qt::Key_Delete) {
        emit removalWanted();
    } else {
        renameCurrent();
    }
}

}  // namespace crclab
