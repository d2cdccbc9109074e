#include <gtest/gtest.h>

#include <functional>

#include "tests/support/files.h"
#include "tests/support/reference.h"
#include "tests/support/scenes.h"
#include "ui/model/lesson/edits.h"
#include "ui/model/lesson/previews.h"
#include "ui/model/lesson/scene_list.h"
#include "ui/shell/pages/examples.h"
#include "ui/shell/window/example_choice.h"

namespace crclab {

namespace {

/// Edits a lesson at random, in every way that the window can.
class RandomEditor {
public:
    explicit RandomEditor(unsigned seed) : random_(seed) {
        scenes.open({all_[0], all_[12], all_[17]}, "lesson.crclab");
    }

    void act() {
        const std::vector<std::function<void()>> groups{[this] { editInputs(); }, [this] { editErrors(); },
                                                        [this] { editPages(); }, [this] { editList(); },
                                                        [this] { navigate(); }};
        anyOf(groups);
    }

    /// The lesson as its file would hold it, plus any preview, and without the scenes' view states.
    QByteArray content() const {
        std::vector<SavedScene> saved = lesson.scenes();
        if (isPreviewing(lesson)) {
            saved.push_back({"preview", lesson.scene()});
        }
        for (SavedScene& scene : saved) {
            scene.viewState = {};
        }
        return *lessonFormat().text(saved);
    }

    Lesson lesson{{}};
    SceneList scenes{lesson};

private:
    std::size_t below(std::size_t count) { return random_.between(0, count - 1); }
    void anyOf(const std::vector<std::function<void()>>& acts) { acts[below(acts.size())](); }
    QString bits() { return below(8) == 0 ? "1 2" : QString::fromStdString(random_.generator(1 + below(9))); }
    Entered entered() { return below(2) == 0 ? Entered::ByKey : Entered::AtOnce; }
    std::size_t place() { return below(lesson.receiverState()->reception.error.size()); }

    void editInputs() {
        anyOf({[this] { setMessage(lesson, {bits()}, entered()); },
               [this] { setGenerator(lesson, below(4) == 0 ? "CRC-16/USB" : bits(), entered()); },
               [this] { toggleStage(lesson, ModelStage::Init); },
               [this] { setWordTyped(lesson, below(2) == 0); }, [this] { receiveWord(lesson, {bits()}); }});
    }

    void editErrors() {
        anyOf({[this] { flipBit(lesson, place()); }, [this] { extendBurst(lesson, 0, place()); },
               [this] { addNoise(lesson, {0.3, static_cast<std::uint32_t>(below(9))}); },
               [this] { insertZeros(lesson, below(3)); }, [this] { foolReceiver(lesson); },
               [this] { clearErrors(lesson); }});
    }

    void editPages() {
        anyOf(
            {[this] { setParity(lesson, below(2) == 0); },
             [this] { editTransmission(lesson, &TransmissionSetup::text, bits(), typingSentText); },
             [this] { lesson.edit(&AnalysisSetup::length, 1 + below(3), typingLength); },
             [this] { lesson.edit(&AnalysisSetup::chart, static_cast<ChartKind>(below(3)), choosingChart); },
             [this] { chooseExercise(lesson, {{exerciseKinds[below(exerciseKinds.size())]}}); }});
    }

    void editList() {
        anyOf({[this] { scenes.add(); }, [this] { scenes.remove(); }, [this] { scenes.rename(bits()); },
               [this] { scenes.moveTo(below(scenes.size())); }, [this] { keepPreview(lesson); }});
    }

    void navigate() {
        anyOf({[this] { scenes.goTo(below(scenes.size())); },
               [this] { lesson.setPage(pageTypes()[below(pageTypes().size())].id); },
               [this] { showExample(lesson, scenes, all_[below(all_.size())]); },
               [this] {
                   startPreview(lesson, {{}, {{bits()}, "1011"}, {receivePage}}, AutoClose::OnOriginPage);
               },
               [this] { closePreview(lesson); }, [this] { scenes.setRehearsing(below(2) == 0); },
               [this] { lesson.history().undo(); }, [this] { lesson.history().redo(); }});
    }

    std::vector<SavedScene> all_ = examples();
    reference::Random random_;
};

TEST(HistoryProperty, UndoingEverythingRestoresTheLessonAndRedoingRestoresTheEnd) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        SCOPED_TRACE(seed);
        RandomEditor editor(seed);
        History& history = editor.lesson.history();
        const QByteArray start = editor.content();
        for (int act = 0; act < 80; ++act) {
            editor.act();
        }
        const int end = history.index();
        const QByteArray last = editor.content();

        while (history.canUndo()) {
            const QByteArray before = editor.content();
            EXPECT_FALSE(history.undoName().isEmpty());
            history.undo();
            const QByteArray undone = editor.content();
            history.redo();
            ASSERT_EQ(editor.content(), before);
            history.undo();
            ASSERT_EQ(editor.content(), undone);
        }
        ASSERT_EQ(editor.content(), start);
        EXPECT_FALSE(editor.scenes.isModified());
        history.setIndex(end);
        ASSERT_EQ(editor.content(), last);
        if (const SceneValues fresh(editor.lesson.scene()); fresh.isReadable(Side::Sender)) {
            EXPECT_EQ(editor.lesson.sending()->codeword(), fresh.sending()->codeword());
        }
    }
}

}  // namespace

}  // namespace crclab
