#pragma once

#include <QString>

namespace crclab {

/// How much an edit changes, which tells a page what to do with its clock.
enum class Effect {
    SceneList,  ///< only the list changes, not any scene's content
    Detail,     ///< the division is unchanged, so the clock can stay
    ReceivedWord,
    Inputs,
    Everything,  ///< the whole scene is replaced
};

/// A kind of edit. Each is a constant, identified by its address.
struct Edit {
    const char* name;  ///< in QT_TRANSLATE_NOOP; Undo and Redo show it
    Effect effect;
    bool isTyping = false;        ///< consecutive keystrokes in one field undo together
    const Edit* joins = nullptr;  ///< merges into one undo step with a preceding edit of this kind
};

}  // namespace crclab
