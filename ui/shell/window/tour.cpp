#include "ui/shell/window/tour.h"

#include "ui/features/guided/page/guided_page.h"
#include "ui/features/practice/model/practice_setup.h"
#include "ui/features/practice/page/practice_page.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/tour_lesson.h"
#include "ui/shell/window/main_window.h"
#include "ui/widgets/controls/controls.h"
#include "ui/widgets/controls/events.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/narrow.h"
#include "ui/widgets/controls/style.h"

namespace crclab {

Tour::Tour(MainWindow& window) : window_(window), bar_(named<QFrame>("tourOffer")) {
    makeOfferBar();
}

void Tour::makeOfferBar() {
    QLabel* question = makeLabel("muted");
    QToolButton* begin = makeChip("startTour");
    QToolButton* decline = makeChip("declineTour");
    begin->setProperty("role", "link");
    decline->setProperty("role", "link");
    decline->setText(QStringLiteral("×"));
    decline->setMinimumWidth(32);
    bar_->setLayout(
        makeRow({question, begin, stretchItem(1), decline}, {.margins = {14, 2, 8, 2}, .spacing = 4}));
    bar_->hide();
    hideWhenNarrow(bar_, {question});
    const auto showTexts = [=, this] {
        const bool begun = window_.settings().tourStep > 0;
        question->setText(begun ? ShellTr::tr("You have begun the tour.") : ShellTr::tr("New to CRCs?"));
        begin->setText(begun ? ShellTr::tr("Continue the tour") : ShellTr::tr("Learn CRC in ten minutes"));
        decline->setAccessibleName(ShellTr::tr("Hide this line. The tour stays in the Help menu."));
        decline->setToolTip(decline->accessibleName());
    };
    whenTranslated(bar_, showTexts);
    whenEvent(bar_, {QEvent::Show}, showTexts);
    connect(begin, &QToolButton::clicked, this, &Tour::start);
    connect(decline, &QToolButton::clicked, this, [this] {
        window_.settings().offersTour = false;
        emit window_.settingsChanged();
        follow();
    });
}

void Tour::connectPage() {
    auto& page = window_.page<GuidedPage>();
    connect(&page, &GuidedPage::moveWanted, this, &Tour::move);
    connect(&page, &GuidedPage::stepWanted, this, [this](std::size_t index) {
        if (step()) {
            show(index);
        } else {
            window_.scenes().goTo(index);
        }
    });
    connect(&page, &GuidedPage::leaveWanted, this, &Tour::leave);
    connect(&window_.scenes(), &SceneList::changed, this, &Tour::follow);
    connect(&window_.lesson(), &Lesson::pageChanged, this, &Tour::follow);
    whenEvent(bar_, {QEvent::LanguageChange}, [this] {
        if (const std::optional<std::size_t> shown = step()) {
            show(*shown);
        }
    });
}

void Tour::offer() {
    offered_ = true;
    follow();
}

/// A step is known by its scene, so one that was resumed or linked to belongs to the tour too.
std::optional<std::size_t> Tour::step() const {
    const Lesson& lesson = window_.lesson();
    if (!isPreviewing(lesson) || lesson.page() != GuidedPage::id) {
        return std::nullopt;
    }
    for (const Language& language : languages()) {
        const std::vector<SavedScene>& steps = tourLesson(language);
        if (const auto found = std::ranges::find(steps, lesson.scene(), &SavedScene::scene);
            found != steps.end()) {
            return static_cast<std::size_t>(found - steps.begin());
        }
    }
    return std::nullopt;
}

void Tour::start() {
    const auto left = static_cast<std::size_t>(window_.settings().tourStep);
    show(step().value_or(left < tourLesson(activeLanguage()).size() ? left : 0));
}

void Tour::show(std::size_t index) {
    const SavedScene& scene = tourLesson(activeLanguage())[index];
    if (step()) {
        replacePreview(window_.lesson(), scene);
    } else {
        stackPreview(window_.lesson(), scene);
    }
    window_.settings().tourStep = static_cast<int>(index);
    emit window_.settingsChanged();
}

void Tour::move(bool forward) {
    const std::optional<std::size_t> shown = step();
    if (!shown) {
        window_.scenes().goTo(forward ? window_.scenes().current() + 1 : window_.scenes().current() - 1);
    } else if (forward && *shown + 1 == tourLesson(activeLanguage()).size()) {
        finish();
    } else if (forward || *shown > 0) {
        show(forward ? *shown + 1 : *shown - 1);
    }
}

void Tour::leave() {
    if (step()) {
        closePreview(window_.lesson());
    }
}

void Tour::finish() {
    window_.settings().tourStep = 0;
    window_.settings().offersTour = false;
    emit window_.settingsChanged();
    leave();
    // Turning the page would change a scene of the user's lesson, so there the exercise is a preview.
    if (window_.scenes().isScratch()) {
        window_.lesson().setPage(PracticePage::id);
    } else {
        Scene scene = window_.lesson().scene();
        scene.setups = {};
        stackPreview(window_.lesson(), {{}, scene, {PracticePage::id}});
    }
}

void Tour::follow() {
    const Lesson& lesson = window_.lesson();
    const SceneList& scenes = window_.scenes();
    bar_->setVisible(offered_ && window_.settings().offersTour && lesson.page() == sendPage &&
                     scenes.isScratch() && !isPreviewing(lesson));
    if (const std::optional<std::size_t> shown = step()) {
        window_.page<GuidedPage>().setPlace(
            {*shown, tourLesson(activeLanguage()).size(),
             stringListOf(tourLesson(activeLanguage()), [](const SavedScene& scene) { return scene.name; })});
    } else {
        window_.page<GuidedPage>().setPlace(
            isPreviewing(lesson) ? ScenePlace() : ScenePlace{scenes.current(), scenes.size()});
    }
}

}  // namespace crclab
