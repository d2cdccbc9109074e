#include "ui/shell/window/lesson_files.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>

#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_source.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/jobs/await.h"
#include "ui/model/lesson/lesson_file.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/control_characters.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/window/example_choice.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"
#include "ui/widgets/controls/prompts.h"

namespace crclab {
namespace {

QString droppedFile(const QDropEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

bool hasLessonName(const QString& path) {
    return path.endsWith(".crclab", Qt::CaseInsensitive);
}

bool hasCrcsInside(const QString& path) {
    const auto source = openSource(path);
    return source && awaitResult([&source] { return hasKnownFormat(**source); });
}

}  // namespace

LessonFiles::LessonFiles(MainWindow& window)
    : QObject(&window),
      window_(&window),
      scenes_(window.scenes()),
      settings_(window.settings()),
      banner_(named<QFrame>("banner")) {
    makeBanner();
    window.setAcceptDrops(true);
    window.installEventFilter(this);
    // On macOS, a double-clicked file arrives as an event and not on the command line.
    filterEvents(QCoreApplication::instance(), this, [this](QEvent* event) {
        const bool isRequest = event->type() == QEvent::FileOpen;
        if (isRequest) {
            open(static_cast<QFileOpenEvent*>(event)->file());
        }
        return isRequest;
    });

    connect(&scenes_, &SceneList::changed, this, [this] {
        showTitle();
        autosaveDelay_.startIfIdle();
    });
    whenTranslated(window_, [this] { showTitle(); });
}

void LessonFiles::makeBanner() {
    QLabel* text = makeLabel();
    QToolButton* restore = makeChip("restoreWork");
    QToolButton* discard = makeChip("discardWork");
    banner_->hide();
    banner_->setLayout(makeRow({{text, 1}, restore, discard}, {.margins = {14, 3, 14, 3}}));
    whenTranslated(banner_, [=] {
        text->setText(ShellTr::tr("CRC Lab did not close properly last time, and left unsaved work."));
        //: Button. "It" is the unsaved work
        restore->setText(ShellTr::tr("Restore it"));
        //: Button. "It" is the unsaved work
        discard->setText(ShellTr::tr("Discard it"));
    });
    const auto settle = [this] {
        recovery_->dropOrphan();
        offerOrphan();
    };
    connect(discard, &QToolButton::clicked, this, settle);
    connect(restore, &QToolButton::clicked, this, [this, settle] {
        if (confirmDiscard()) {
            scenes_.open(orphan_->scenes, orphan_->path, false);
            scenes_.setFingerprint(orphan_->fingerprint);
            recoveryWrites_.runNow(recoveryWrite());
            settle();
        }
    });
}

void LessonFiles::autosaveTo(const QString& folder) {
    recoveryWrites_.runNow([&] { recovery_ = std::make_unique<Recovery>(folder, lessonFormat()); });
    offerOrphan();
}

void LessonFiles::autosave() {
    if (recovery_) {
        recoveryWrites_.runSoon(recoveryWrite());
    }
}

std::function<void()> LessonFiles::recoveryWrite() const {
    if (!scenes_.isModified()) {
        return [recovery = recovery_.get()] { recovery->drop(); };
    }
    return [recovery = recovery_.get(), scenes = scenes_.scenes(), path = scenes_.path(),
            fingerprint = scenes_.fingerprint()] { recovery->keep(scenes, path, fingerprint); };
}

/// Offers to restore work left by a crash, unless the same work is already open.
void LessonFiles::offerOrphan() {
    const auto isSame = [](const SavedScene& one, const SavedScene& other) {
        return one.name == other.name && one.scene == other.scene;
    };
    orphan_ = recovery_->findOrphan();
    if (orphan_ && orphan_->path == scenes_.path() &&
        std::ranges::equal(orphan_->scenes, scenes_.scenes(), isSame)) {
        recoveryWrites_.runNow(recoveryWrite());
        recovery_->dropOrphan();
        orphan_ = recovery_->findOrphan();
    }
    banner_->setVisible(orphan_.has_value());
}

void LessonFiles::addCommands(QMenu* menu) {
    addCommand(
        menu, "new", [] { return ShellTr::tr("New lesson"); }, [this] { newLesson(); },
        QKeySequence::keyBindings(QKeySequence::New));
    addCommand(
        menu, "open", [] { return ShellTr::tr("Open…"); },
        [this] {
            open(QFileDialog::getOpenFileName(window_, ShellTr::tr("Open a lesson"),
                                              QFileInfo(scenes_.path()).path(),
                                              //: The file type in a file dialog
                                              ShellTr::tr("CRC Lab lesson") + " (*.crclab)"));
        },
        QKeySequence::keyBindings(QKeySequence::Open));
    QMenu* recent = addSubmenu(menu, [] { return ShellTr::tr("Open recent"); }, "recent");
    connect(menu, &QMenu::aboutToShow, this,
            [this, recent] { recent->setEnabled(!settings_.recentFiles.isEmpty()); });
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : settings_.recentFiles) {
            recent->addAction(menuText(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
        }
    });
    addCommand(
        menu, "save", [] { return ShellTr::tr("Save"); }, [this] { save(false); },
        QKeySequence::keyBindings(QKeySequence::Save));
    addCommand(
        menu, "saveAs", [] { return ShellTr::tr("Save as…"); }, [this] { save(true); },
        {QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S)});
}

/// A scratch scene is replaced without a prompt, but by an edit, so Undo can restore it.
void LessonFiles::newLesson() {
    static constexpr Edit starting{QT_TRANSLATE_NOOP("Undo", "New lesson"), Effect::Everything};
    const SavedScene first = firstScene(window_->attempts());
    if (scenes_.isScratch()) {
        Document document = window_->lesson().document();
        document.previews.clear();
        document.setShown(first.scene);
        window_->lesson().change(std::move(document), starting, first.viewState);
    } else if (confirmDiscard()) {
        scenes_.open({first}, {});
    }
}

void LessonFiles::open(const QString& path) {
    if (path.isEmpty()) {
        return;
    }
    const auto read = [path] { return awaitResult([&path] { return lessonFormat().read(path); }); };
    finishTyping();
    auto scenes = read();
    if (scenes) {
        const bool mayAsk = scenes_.isModified() && !scenes_.isScratch();
        if (!confirmDiscard()) {
            return;
        }
        if (mayAsk) {  // at the prompt, the user may have saved this very file
            scenes = read();
        }
    }
    if (scenes) {
        adopt(*scenes, path);
    } else if (!hasLessonName(path) && hasCrcsInside(path)) {
        emit otherFileOpened(path);
    } else {
        showError(window_, scenes.failure().message);
    }
}

void LessonFiles::openExample(const std::vector<SavedScene>& scenes) {
    static constexpr Edit opening{QT_TRANSLATE_NOOP("Undo", "Open the lecture"), Effect::Everything};
    if (scenes_.isScratch()) {
        window_->lesson().replaceScenes(scenes, opening);
        scenes_.markSaved({});
    } else if (confirmDiscard()) {
        scenes_.open(scenes, {});
    }
}

void LessonFiles::adopt(const std::vector<SavedScene>& scenes, const QString& path, std::size_t first) {
    scenes_.open(scenes, QFileInfo(path).absoluteFilePath(), true, first);
    remember(scenes_.path());
}

/// Asks about unsaved changes, except in a single untitled scene. Returns whether to go on.
bool LessonFiles::confirmDiscard() {
    finishTyping();
    if (!scenes_.isModified() || scenes_.isScratch()) {
        return true;
    }
    QMessageBox box(QMessageBox::Warning, QStringLiteral("CRC Lab"),
                    ShellTr::tr("The lesson has changes that are not saved."),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

QString LessonFiles::askForPath(const QString& suggestion) {
    return askWhereToSave(window_, ShellTr::tr("Save the lesson"), suggestion, ShellTr::tr("CRC Lab lesson"),
                          "crclab");
}

QString LessonFiles::settleConflict() {
    const QFileInfo file(scenes_.path());
    QMessageBox box(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    //: %1 is a file's name
    box.setText(ShellTr::tr("“%1” has been changed by another window or program. If you overwrite it, the "
                            "changes made there are lost.")
                    .arg(file.fileName()));
    //: Button: save the lesson under another name
    QPushButton* copy = box.addButton(ShellTr::tr("Save a copy…"), QMessageBox::AcceptRole);
    //: Button: replace the file
    const QPushButton* overwrite = box.addButton(ShellTr::tr("Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(copy);
    box.exec();
    if (box.clickedButton() == copy) {
        //: Suggested file name; %1 is the name of the original
        return askForPath(file.dir().filePath(ShellTr::tr("%1 (copy)").arg(file.completeBaseName())));
    }
    return box.clickedButton() == overwrite ? scenes_.path() : QString();
}

bool LessonFiles::save(bool askWhere) {
    QString path = scenes_.path();
    if (askWhere || path.isEmpty()) {
        //: Suggested file name
        const QString untitled = ShellTr::tr("lesson");
        path = askForPath(path.isEmpty() ? untitled : path);
    }
    if (!path.isEmpty() && QFileInfo(path) == QFileInfo(scenes_.path()) && scenes_.isChangedOnDisk()) {
        path = settleConflict();
    }
    if (path.isEmpty()) {
        return false;
    }
    const auto error = awaitResult([&path, scenes = scenes_.scenes()] {
        const auto text = lessonFormat().text(scenes);
        return text ? writeFile(path, *text) : text.failure();
    });
    if (error) {
        showError(window_, error->message);
        return false;
    }
    scenes_.markSaved(path);
    remember(path);
    if (isPreviewing(window_->lesson())) {
        window_->notice().say(
            ShellTr::tr("Your own work is saved. To save this example too, keep it as a new scene."));
    } else {
        window_->notice().say(paragraphOf({ShellTr::tr("Saved “%1”.").arg(QFileInfo(path).fileName()),
                                           window_->currentPage()->unsavedPart()}));
    }
    return true;
}

void LessonFiles::remember(const QString& path) {
    settings_.recentFiles.removeAll(path);
    settings_.recentFiles.prepend(path);
    settings_.recentFiles = settings_.recentFiles.mid(0, Settings::maxRecentFiles);
    emit recentChanged();
}

void LessonFiles::showTitle() {
    // In a title, Qt shows "[*]" only where it is doubled.
    QString name = withVisibleControls(QFileInfo(scenes_.path()).fileName()).replace("[*]", "[*][*]");
    QStringList parts;
    if (scenes_.size() > 1) {
        name = name.isEmpty() ? ShellTr::tr("New lesson") : name;
        parts.append(ShellTr::tr("Scene %1 of %2").arg(scenes_.current() + 1).arg(scenes_.size()));
    }
    if (!name.isEmpty()) {
        parts.prepend(scenes_.isModified() ? name + u'*' : name);
    }
    window_->setWindowTitle((parts << QStringLiteral("CRC Lab")).join(QStringLiteral(" – ")));
}

bool LessonFiles::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close) {
        if (!confirmDiscard()) {
            event->ignore();
            return true;
        }
        emit closing(scenes_.isModified() && !scenes_.isScratch());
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
        // Deferred, so that a prompt does not block the program that the file was dragged from.
        QTimer::singleShot(0, this, [this, path] {
            if (hasLessonName(path)) {
                open(path);
            } else {
                emit otherFileOpened(path);
            }
        });
    }
    return true;
}

}  // namespace crclab
