#include "ui/window/lesson_files.h"

#include <QCloseEvent>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QMimeData>

#include "ui/files/safe_write.h"
#include "ui/language/tr.h"
#include "ui/lesson/lesson_file.h"
#include "ui/pages/examples.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/events.h"
#include "ui/widgets/menu_entries.h"
#include "ui/widgets/prompts.h"

namespace crclab {
namespace {

QString droppedFile(const QDropEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

}  // namespace

LessonFiles::LessonFiles(QWidget* window, Lesson& lesson, SceneList& scenes, Settings& settings)
    : QObject(window), window_(window), scenes_(scenes), settings_(settings), banner_(new QFrame) {
    makeBanner();
    window->setAcceptDrops(true);
    window->installEventFilter(this);
    copyDelay_.setSingleShot(true);
    copyDelay_.setInterval(700);
    connect(&copyDelay_, &QTimer::timeout, this, [this] {
        if (recovery_) {
            scenes_.isModified() ? recovery_->keep(scenes_.scenes(), scenes_.path()) : recovery_->drop();
        }
    });
    const auto follow = [this] {
        showTitle();
        if (!copyDelay_.isActive()) {
            copyDelay_.start();
        }
    };
    connect(&lesson, &Lesson::edited, this, follow);
    connect(&scenes, &SceneList::changed, this, follow);
    whenEvent(window_, {QEvent::LanguageChange}, [this] { showTitle(); });
}

void LessonFiles::makeBanner() {
    QLabel* text = makeLabel();
    QToolButton* restore = makeChip("restoreWork");
    QToolButton* discard = makeChip("discardWork");
    banner_->setObjectName("banner");
    banner_->hide();
    auto* row = new QHBoxLayout(banner_);
    row->setContentsMargins(14, 3, 14, 3);
    row->addWidget(text, 1);
    row->addWidget(restore);
    row->addWidget(discard);
    whenTranslated(banner_, [=] {
        text->setText(Tr::tr("CRC Lab did not close properly last time, and left unsaved work."));
        restore->setText(Tr::tr("Restore it"));
        discard->setText(Tr::tr("Discard it"));
    });
    const auto settle = [this] {
        recovery_->dropOrphan();
        orphan_ = recovery_->findOrphan();
        banner_->setVisible(orphan_.has_value());
    };
    connect(discard, &QToolButton::clicked, this, settle);
    connect(restore, &QToolButton::clicked, this, [this, settle] {
        if (mayDiscard()) {
            scenes_.open(orphan_->scenes, orphan_->path, false);
            recovery_->keep(orphan_->scenes, orphan_->path);
            settle();
        }
    });
}

void LessonFiles::protectIn(const QString& folder) {
    recovery_ = std::make_unique<Recovery>(folder);
    orphan_ = recovery_->findOrphan();
    banner_->setVisible(orphan_.has_value());
}

void LessonFiles::addCommands(QMenu* menu) {
    addCommand(
        menu, "new", [] { return Tr::tr("New lesson"); },
        [this] {
            if (mayDiscard()) {
                SavedScene first = examples().front();
                first.name.clear();
                scenes_.open({first}, {});
            }
        },
        QKeySequence::keyBindings(QKeySequence::New));
    addCommand(
        menu, "open", [] { return Tr::tr("Open…"); },
        [this] {
            open(QFileDialog::getOpenFileName(window_, Tr::tr("Open a lesson"),
                                              QFileInfo(scenes_.path()).path(),
                                              Tr::tr("CRC Lab lesson") + " (*.crclab)"));
        },
        QKeySequence::keyBindings(QKeySequence::Open));
    QMenu* recent = addSubmenu(menu, [] { return Tr::tr("Open recent"); });
    recent->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, this,
            [this, recent] { recent->setEnabled(!settings_.recentFiles.isEmpty()); });
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : settings_.recentFiles) {
            recent->addAction(menuText(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
        }
    });
    addCommand(
        menu, "save", [] { return Tr::tr("Save"); }, [this] { save(false); },
        QKeySequence::keyBindings(QKeySequence::Save));
    addCommand(
        menu, "saveAs", [] { return Tr::tr("Save as…"); }, [this] { save(true); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S)});
}

void LessonFiles::open(const QString& path) {
    if (path.isEmpty()) {
        return;
    }
    // Read again after the question, whose answer may have been to save this very file.
    auto scenes = readLesson(path);
    if (scenes) {
        if (!mayDiscard()) {
            return;
        }
        scenes = readLesson(path);
    }
    scenes ? adopt(std::move(*scenes), path) : showError(window_, scenes.failure().message);
}

void LessonFiles::adopt(std::vector<SavedScene> scenes, const QString& path) {
    scenes_.open(std::move(scenes), QFileInfo(path).absoluteFilePath());
    remember(scenes_.path());
}

/// A student who has only typed into the one untitled scene is not asked.
bool LessonFiles::mayDiscard() {
    if (!scenes_.isModified() ||
        (scenes_.path().isEmpty() && scenes_.size() == 1 && scenes_.currentName().isEmpty())) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, QStringLiteral("CRC Lab"),
                    Tr::tr("The lesson has changes that are not saved."),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

bool LessonFiles::save(bool askWhere) {
    QString path = scenes_.path();
    if (askWhere || path.isEmpty()) {
        path = askWhereToSave(window_, Tr::tr("Save the lesson"), path.isEmpty() ? Tr::tr("lesson") : path,
                              Tr::tr("CRC Lab lesson"), "crclab");
    }
    if (path.isEmpty()) {
        return false;
    }
    const auto text = lessonText(scenes_.scenes());
    if (const auto error = text ? writeFile(path, *text) : text.failure()) {
        showError(window_, error->message);
        return false;
    }
    scenes_.markSaved(path);
    remember(path);
    return true;
}

void LessonFiles::remember(const QString& path) {
    constexpr qsizetype mostRecent = 8;
    settings_.recentFiles.removeAll(path);
    settings_.recentFiles.prepend(path);
    settings_.recentFiles = settings_.recentFiles.mid(0, mostRecent);
    emit recentChanged();
}

void LessonFiles::showTitle() {
    QString name = QFileInfo(scenes_.path()).fileName();
    QStringList parts;
    if (scenes_.size() > 1) {
        name = name.isEmpty() ? Tr::tr("New lesson") : name;
        parts.append(Tr::tr("Scene %1 of %2").arg(scenes_.current() + 1).arg(scenes_.size()));
    }
    if (!name.isEmpty()) {
        parts.prepend(scenes_.isModified() ? name + u'*' : name);
    }
    window_->setWindowTitle((parts << QStringLiteral("CRC Lab")).join(QStringLiteral(" – ")));
}

bool LessonFiles::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close && !mayDiscard()) {
        event->ignore();
        return true;
    }
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = droppedFile(drop);
    if (!path.isEmpty()) {
        drop->acceptProposedAction();
    }
    if (event->type() == QEvent::Drop) {
        // Later, so that the program it was dragged from is not kept waiting by a question.
        QTimer::singleShot(0, this, [this, path] {
            path.endsWith(".crclab", Qt::CaseInsensitive) ? open(path) : emit otherFileDropped(path);
        });
    }
    return true;
}

}  // namespace crclab
