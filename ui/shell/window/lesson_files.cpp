#include "ui/shell/window/lesson_files.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QFileOpenEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScopedValueRollback>

#include "core/inspect/files/inspect.h"
#include "ui/features/inspect/model/file_source.h"
#include "ui/model/browser/browser.h"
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
#include "ui/widgets/controls/file_prompts.h"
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

QString lessonKind() {
    //: The file type in a file dialog
    return ShellTr::tr("CRC Lab lesson");
}

QString untitledName() {
    //: Suggested file name
    return ShellTr::tr("lesson");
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
    QLabel* text = makeParagraph();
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
        confirmDiscard([this, settle] {
            scenes_.open(orphan_->scenes, orphan_->path, false);
            scenes_.setFingerprint(orphan_->fingerprint);
            recoveryWrites_.runNow(recoveryWrite());
            settle();
        });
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
            askWhichToOpen(
                window_,
                {ShellTr::tr("Open a lesson"), QFileInfo(scenes_.path()).path(), lessonKind(), "crclab"},
                [this](const QString& path) { open(path); });
        },
        QKeySequence::keyBindings(QKeySequence::Open));
    QMenu* recent = addSubmenu(menu, [] { return ShellTr::tr("Open recent"); }, "recent");
    recent->menuAction()->setVisible(browser() == nullptr);
    connect(menu, &QMenu::aboutToShow, this,
            [this, recent] { recent->setEnabled(!settings_.recentFiles.isEmpty()); });
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : settings_.recentFiles) {
            recent->addAction(menuText(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
        }
    });
    addCommand(
        menu, "save", [] { return ShellTr::tr("Save"); }, [this] { save(); },
        QKeySequence::keyBindings(QKeySequence::Save));
    addCommand(
        menu, "saveAs", [] { return ShellTr::tr("Save as…"); }, [this] { saveAs(); },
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
    } else {
        confirmDiscard([this, first] { scenes_.open({first}, {}); });
    }
}

void LessonFiles::open(const QString& path) {
    const auto read = [path] { return awaitResult([&path] { return lessonFormat().read(path); }); };
    const auto use = [this, path](const ReadLesson& scenes) {
        if (scenes) {
            adopt(*scenes, path);
        } else if (!hasLessonName(path) && hasCrcsInside(path)) {
            emit otherFileOpened(path);
        } else {
            showError(window_, scenes.failure().message);
        }
    };
    finishTyping();
    if (const ReadLesson scenes = read(); scenes && hasUnsavedLesson()) {
        // At the prompt, the user may save over this very file. A browser's copy of it stays as it is.
        askToSave([=] { use(browser() != nullptr ? scenes : read()); });
    } else {
        use(scenes);
    }
}

void LessonFiles::openDropped(const QString& path) {
    if (hasLessonName(path)) {
        open(path);
    } else {
        emit otherFileOpened(path);
    }
}

void LessonFiles::openExample(const std::vector<SavedScene>& scenes) {
    static constexpr Edit opening{QT_TRANSLATE_NOOP("Undo", "Open the lecture"), Effect::Everything};
    if (scenes_.isScratch()) {
        window_->lesson().replaceScenes(scenes, opening);
        scenes_.markSaved({});
    } else {
        confirmDiscard([this, scenes] { scenes_.open(scenes, {}); });
    }
}

void LessonFiles::adopt(const std::vector<SavedScene>& scenes, const QString& path, std::size_t first) {
    scenes_.open(scenes, QFileInfo(path).absoluteFilePath(), true, first);
    remember(scenes_.path());
}

/// A single untitled scene is not worth a prompt.
bool LessonFiles::hasUnsavedLesson() const {
    return scenes_.isModified() && !scenes_.isScratch();
}

void LessonFiles::confirmDiscard(const Continuation& goOn) {
    finishTyping();
    if (hasUnsavedLesson()) {
        askToSave(goOn);
    } else {
        goOn();
    }
}

void LessonFiles::confirmReplacing(const Continuation& replace) {
    finishTyping();
    if (hasUnsavedLesson() || (scenes_.isScratch() && holdsOwnWork(window_->lesson(), scenes_))) {
        askToSave(replace,
                  ShellTr::tr(
                      "This link opens a lesson in place of your own work. Save your work as a file first?"));
    } else {
        replace();
    }
}

void LessonFiles::askToSave(const Continuation& goOn, const QString& question) {
    auto* box = new QMessageBox(
        QMessageBox::Warning, QStringLiteral("CRC Lab"),
        question.isEmpty() ? ShellTr::tr("The lesson has changes that are not saved.") : question,
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    connect(box, &QDialog::finished, this, [this, box, goOn] {
        const QMessageBox::StandardButton answer = box->standardButton(box->clickedButton());
        if (answer == QMessageBox::Discard) {
            goOn();
        } else if (answer == QMessageBox::Save) {
            save(goOn);
        }
    });
    openAndDelete(box);
}

void LessonFiles::askForPath(const QString& suggestion, const Continuation& saved) {
    askWhereToSave(window_, {ShellTr::tr("Save the lesson"), suggestion, lessonKind(), "crclab"},
                   [this, saved](const QString& path) { saveTo(path, saved); });
}

void LessonFiles::settleConflict(const Continuation& saved) {
    const QFileInfo file(scenes_.path());
    auto* box =
        new QMessageBox(QMessageBox::Warning, QStringLiteral("CRC Lab"), {}, QMessageBox::Cancel, window_);
    box->setTextFormat(Qt::PlainText);
    //: %1 is a file's name
    box->setText(ShellTr::tr("“%1” has been changed by another window or program. If you overwrite it, the "
                             "changes made there are lost.")
                     .arg(file.fileName()));
    //: Button: save the lesson under another name
    QPushButton* copy = box->addButton(ShellTr::tr("Save a copy…"), QMessageBox::AcceptRole);
    //: Button: replace the file
    const QPushButton* overwrite = box->addButton(ShellTr::tr("Overwrite"), QMessageBox::DestructiveRole);
    box->setDefaultButton(copy);
    connect(box, &QDialog::finished, this, [=, this] {
        if (box->clickedButton() == copy) {
            //: Suggested file name; %1 is the name of the original
            askForPath(file.dir().filePath(ShellTr::tr("%1 (copy)").arg(file.completeBaseName())), saved);
        } else if (box->clickedButton() == overwrite) {
            write(scenes_.path(), saved);
        }
    });
    openAndDelete(box);
}

void LessonFiles::save(const Continuation& saved) {
    if (scenes_.path().isEmpty()) {
        askForPath(untitledName(), saved);
    } else if (browser() != nullptr) {
        askForPath(scenes_.path(), saved);
    } else {
        saveTo(scenes_.path(), saved);
    }
}

void LessonFiles::saveAs() {
    const QString suggestion = scenes_.path().isEmpty() ? untitledName() : scenes_.path();
    if (browser() == nullptr) {
        askForPath(suggestion, {});
        return;
    }
    askForText(window_, ShellTr::tr("The file’s name:"), QFileInfo(suggestion).completeBaseName(),
               [this](QString name) {
                   name = name.replace(u'/', u'-').trimmed();
                   askForPath(name.isEmpty() ? untitledName() : name, {});
                   return std::nullopt;
               });
}

void LessonFiles::saveTo(const QString& path, const Continuation& saved) {
    if (QFileInfo(path) == QFileInfo(scenes_.path()) && scenes_.isChangedOnDisk()) {
        settleConflict(saved);
    } else {
        write(path, saved);
    }
}

void LessonFiles::write(const QString& path, const Continuation& saved) {
    const auto error = awaitResult([&path, scenes = scenes_.scenes()] {
        const auto text = lessonFormat().text(scenes);
        return text ? writeFile(path, *text) : text.failure();
    });
    if (error) {
        showError(window_, error->message);
        return;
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
    if (saved) {
        saved();
    }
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
        finishTyping();
        if (hasUnsavedLesson() && !mayClose_) {
            askToSave([this] {
                const QScopedValueRollback answered(mayClose_, true);
                window_->close();
            });
            event->ignore();
            return true;
        }
        emit closing(hasUnsavedLesson());
    }
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = droppedFile(drop);
    if (!path.isEmpty()) {
        drop->acceptProposedAction();
    }
    if (event->type() == QEvent::Drop && !path.isEmpty()) {
        // Deferred, so that reading the file does not block the program that it was dragged from.
        QTimer::singleShot(0, this, [this, path] { openDropped(path); });
    }
    return true;
}

}  // namespace crclab
