#pragma once

#include <QString>

namespace crclab {

/// How much an edit changes, which tells a page what to do with its clock.
enum class Effect {
    SceneList,  ///< no scene's content
    Detail,     ///< the division stays what it was, and so can its clock
    ReceivedWord,
    Inputs,
    Everything,  ///< another scene takes the place of this one
};

/// A kind of edit. Each is a constant, known by its address.
struct Edit {
    const char* name;  ///< in QT_TRANSLATE_NOOP; Undo and Redo show it
    Effect effect;
    bool isTyping = false;        ///< a run of it in one field undoes as one
    const Edit* joins = nullptr;  ///< when it follows that one, the two undo as one
};

}  // namespace crclab
