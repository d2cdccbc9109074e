#pragma once

#include "tests/fuzz/core_readers.h"
#include "ui/features/practice/model/chosen_exercise.h"
#include "ui/shell/pages/page_list.h"

namespace crclab::fuzz {

inline bool lesson(std::string_view text) {
    const auto scenes = lessonFormat().readText({text.data(), static_cast<qsizetype>(text.size())});
    if (!scenes) {
        require(!scenes.failure().message.isEmpty(), "a refusal has a cause");
        return false;
    }
    const auto again = lessonFormat().readText(*lessonFormat().text(*scenes));
    require(again && *again == *scenes, "what opens is saved whole");
    for (const SavedScene& saved : *scenes) {
        const SceneValues shown(saved.scene, saved.viewState.view.applyTo({}));
        if (shown.message().value.bits.size() <= maxBits && shown.word().value.bits.size() <= maxBits) {
            const std::shared_ptr<const ReceiverState> receiverState = shown.receiverState();
            require(receiverState->reception.error.size() == receiverState->reception.received.size(),
                    "each bit has its flip");
            const auto exercise = chosenExercise(shown);
            require(!exercise || !exercise->answer().empty(), "an exercise has an answer");
        }
    }
    return true;
}

}  // namespace crclab::fuzz
